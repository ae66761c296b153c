package dev.chipwright.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Works on several chips at once. Results and failures come in order, as if from a loop. */
public final class Parallel {
    /** More would gain little, and each may hold a spec that is as large as the limits allow. */
    private static final int MAX_THREADS = 4;

    private Parallel() {}

    /** The items of the greatest {@code size} go first, so that no thread is left alone with one at the end. */
    public static <T, R> List<R> map(List<T> items, ToLongFunction<T> size, Function<T, R> work) {
        List<Job<T, R>> jobs = items.stream()
                .map(item -> new Job<>(item, size.applyAsLong(item), work))
                .toList();
        List<Job<T, R>> queue = new ArrayList<>(jobs);
        queue.sort((a, b) -> Long.compare(b.size, a.size));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < queue.size(); i = next.getAndIncrement()) {
                queue.get(i).finish();
            }
        };
        // Threads of our own, since a shared pool would keep a build tool's class loader alive.
        int threads = Math.min(
                items.size(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        for (int i = 1; i < threads; i++) {
            new Thread(worker, "chipwright-" + i).start();
        }
        worker.run();
        return jobs.stream().map(job -> job.finish().get()).toList();
    }

    /** The JDK's futures would do, but take longer to load than a small spec takes to read. */
    private static final class Job<T, R> {
        private final T item;
        private final long size;
        private final Function<T, R> work;
        private @Nullable Supplier<R> outcome;

        Job(T item, long size, Function<T, R> work) {
            this.item = item;
            this.size = size;
            this.work = work;
        }

        /** Does the work, or waits for the thread that is doing it. */
        synchronized Supplier<R> finish() {
            if (outcome == null) {
                try {
                    R value = work.apply(item);
                    outcome = () -> value;
                } catch (RuntimeException | Error e) {
                    outcome = () -> {
                        throw e;
                    };
                }
            }
            return outcome;
        }
    }
}
