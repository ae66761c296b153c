package dev.chipwright.preview;

import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.SimulatedChip;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lets a program drive a simulated chip while another thread looks at its glass. */
final class SharedChip {
    /** A bus does not tell where a flush ends. One that has rested this long is taken to be between two. */
    private static final long REST = TimeUnit.MILLISECONDS.toNanos(4);

    /** A bus that never rests is shown this often all the same, as real glass would show it: perhaps in mid-flush. */
    private static final long LONGEST_WAIT = TimeUnit.MILLISECONDS.toNanos(100);

    private final SimulatedChip chip;

    /** It is fair, so that a program which flushes without a pause cannot keep the window out. */
    private final Lock lock = new ReentrantLock(true);

    private boolean changed;
    private long firstChange;
    private long lastChange;

    SharedChip(SimulatedChip chip) {
        this.chip = chip;
    }

    /** One of the chip's ports, each of whose calls holds the lock and counts as a change. */
    <T> T guard(Class<T> type, T port) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> call(port, method, args)));
    }

    private @Nullable Object call(Object port, Method method, Object @Nullable [] args) throws Throwable {
        lock.lock();
        try {
            return method.invoke(port, args);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        } finally {
            lastChange = System.nanoTime();
            firstChange = changed ? firstChange : lastChange;
            changed = true;
            lock.unlock();
        }
    }

    /** The glass, if it may have changed since this last gave it and it is time to look. */
    Optional<Screen> newScreen() {
        lock.lock();
        try {
            long now = System.nanoTime();
            if (!changed || (now - lastChange < REST && now - firstChange < LONGEST_WAIT)) {
                return Optional.empty();
            }
            changed = false;
            return Optional.of(chip.screen());
        } finally {
            lock.unlock();
        }
    }
}
