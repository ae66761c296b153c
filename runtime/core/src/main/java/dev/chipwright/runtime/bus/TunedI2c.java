package dev.chipwright.runtime.bus;

import java.io.IOException;

/** A port whose size limit, clock rate or transfer cost was replaced. */
record TunedI2c(I2cPort port, int maxTransferSize, long clockHz, int transferCost) implements I2cPort {
    @Override
    public void write(int address, byte[] bytes, int offset, int length) throws IOException {
        port.write(address, bytes, offset, length);
    }

    @Override
    public boolean canRead() {
        return port.canRead();
    }

    @Override
    public void read(int address, byte[] into, int offset, int length) throws IOException {
        port.read(address, into, offset, length);
    }
}
