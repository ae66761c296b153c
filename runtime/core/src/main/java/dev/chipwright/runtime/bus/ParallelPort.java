package dev.chipwright.runtime.bus;

import java.io.IOException;

/**
 * The data lines D7 to D0 of a parallel bus. The driver works A0 and the strobes through pins of their own, and holds
 * each level of a strobe for as long as the chip's spec says.
 */
@FunctionalInterface
public interface ParallelPort {
    /** Drives the lines with a value from 0 to 255, until the next call. */
    void write(int value) throws IOException;

    /** Whether {@link #release()} and {@link #read()} are implemented. */
    default boolean canRead() {
        return false;
    }

    /** Turns the lines into inputs until the next {@link #write}, so that the chip may drive them. */
    default void release() throws IOException {
        throw new UnsupportedOperationException("This parallel port cannot read.");
    }

    /** Samples the released lines. */
    default int read() throws IOException {
        throw new UnsupportedOperationException("This parallel port cannot read.");
    }

    /** What a change between commands and data costs, as the number of bytes that could be sent in that time. */
    default int transferCost() {
        return 0;
    }
}
