package dev.chipwright.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works on several chips at once. Results and failures come in order, as if from a loop. */
final class Parallel {
    /** More would gain little, and each may hold a spec that is as large as the limits allow. */
    private static final int MAX_THREADS = 4;

    private Parallel() {}

    static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Job<T, R>> jobs = new ArrayList<>();
        for (T item : items) {
            jobs.add(new Job<>(item, work));
        }
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < jobs.size(); i = next.getAndIncrement()) {
                jobs.get(i).finish();
            }
        };
        // Threads of our own, since a shared pool would keep a build tool's class loader alive.
        int threads = Math.min(
                items.size(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        for (int i = 1; i < threads; i++) {
            new Thread(worker, "chipwright-" + i).start();
        }
        worker.run();
        List<R> results = new ArrayList<>();
        for (Job<T, R> job : jobs) {
            results.add(job.result());
        }
        return results;
    }

    /** The JDK's futures would do, but take longer to load than a small spec takes to read. */
    private static final class Job<T, R> {
        private final T item;
        private final Function<T, R> work;
        private @Nullable Supplier<R> outcome;

        Job(T item, Function<T, R> work) {
            this.item = item;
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

        R result() {
            return finish().get();
        }
    }
}
