package dev.chipwright.runtime.bus;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Real time. It parks until a deadline, so that neither a stream of interrupts nor rounding to milliseconds matters. */
enum SystemClock implements Clock {
    INSTANCE;

    @Override
    public void sleep(Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        boolean interrupted = false;
        for (long left = time.toNanos(); left > 0; left = deadline - System.nanoTime()) {
            LockSupport.parkNanos(left);
            interrupted |= Thread.interrupted();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
