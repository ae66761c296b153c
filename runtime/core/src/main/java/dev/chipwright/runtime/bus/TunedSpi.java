package dev.chipwright.runtime.bus;

import java.io.IOException;

/** A port whose size limit, clock rate or transfer cost was replaced. */
record TunedSpi(SpiPort port, int maxTransferSize, long clockHz, int transferCost) implements SpiPort {
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        port.write(bytes, offset, length);
    }

    @Override
    public boolean canRead() {
        return port.canRead();
    }

    @Override
    public void read(byte[] into, int offset, int length) throws IOException {
        port.read(into, offset, length);
    }
}
