package dev.chipwright.runtime.pi;

import dev.chipwright.runtime.bus.I2cPort;
import java.io.IOException;

/** An I²C port that says what to check when its very first write fails, which means that no chip answers. */
final class AnsweringI2c implements I2cPort {
    private final I2cPort port;
    private final int bus;
    private boolean answered;

    AnsweringI2c(I2cPort port, int bus) {
        this.port = port;
        this.bus = bus;
    }

    @Override
    public void write(int address, byte[] bytes, int offset, int length) throws IOException {
        try {
            port.write(address, bytes, offset, length);
            answered = true;
        } catch (IOException | RuntimeException e) {
            if (answered) {
                throw e;
            }
            throw new IOException(
                    "no chip answers (" + PiLibrary.describe(e) + "). Check power, SDA and SCL, and that the reset"
                            + " input is not left low. 'i2cdetect -y " + bus + "' lists the addresses that answer.",
                    e);
        }
    }

    @Override
    public boolean canRead() {
        return port.canRead();
    }

    @Override
    public void read(int address, byte[] into, int offset, int length) throws IOException {
        port.read(address, into, offset, length);
    }

    @Override
    public int maxTransferSize() {
        return port.maxTransferSize();
    }

    @Override
    public int transferCost() {
        return port.transferCost();
    }
}
