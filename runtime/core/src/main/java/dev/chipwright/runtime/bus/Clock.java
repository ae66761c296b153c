package dev.chipwright.runtime.bus;

import java.time.Duration;

/** Serves the waits that a chip needs. A test can give one that takes no real time. */
@FunctionalInterface
public interface Clock {
    /**
     * Waits at least that long.
     *
     * @throws InterruptedException if the wait was cut short; the driver then waits again, and keeps the thread's flag
     */
    void sleep(Duration time) throws InterruptedException;

    /** Real time, which a bus has unless it is given another clock. */
    static Clock system() {
        return SystemClock.INSTANCE;
    }
}
