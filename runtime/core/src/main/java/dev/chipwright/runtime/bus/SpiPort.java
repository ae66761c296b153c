package dev.chipwright.runtime.bus;

import java.io.IOException;

/** An SPI device with 8-bit words, high bit first. Each call is one chip select. */
@FunctionalInterface
public non-sealed interface SpiPort extends PortTraits {
    /** Sends all of the bytes, or throws. The array is reused after the call. */
    void write(byte[] bytes, int offset, int length) throws IOException;

    /** Clocks {@code length} bytes in from the chip. Called only if {@link #canRead()}. */
    default void read(byte[] into, int offset, int length) throws IOException {
        throw new UnsupportedOperationException("This SPI port cannot read.");
    }

    /** This port with another {@link #maxTransferSize()}. */
    default SpiPort withMaxTransferSize(int bytes) {
        return new TunedSpi(this, bytes, clockHz(), transferCost());
    }

    /** This port, declaring the rate at which it runs. That does not set the rate. */
    default SpiPort withClockHz(long hertz) {
        return new TunedSpi(this, maxTransferSize(), hertz, transferCost());
    }

    /** This port with another {@link #transferCost()}. */
    default SpiPort withTransferCost(int bytes) {
        return new TunedSpi(this, maxTransferSize(), clockHz(), bytes);
    }
}
