package dev.chipwright.drivertests;

import dev.chipwright.runtime.bus.I2cPort;
import dev.chipwright.runtime.bus.ParallelPort;
import dev.chipwright.runtime.bus.SpiPort;
import java.io.IOException;

/** Sits in front of a port, counts what passes, and can fail at a chosen byte after delivering those before it. */
final class Wire {
    long bytes;

    /** The bytes, with I²C addresses and each transfer at the cost that its port declares. */
    long cost;

    private long failAt = -1;

    void failAfter(long moreBytes) {
        failAt = bytes + moreBytes;
    }

    private interface Delivery {
        void deliver(int length) throws IOException;
    }

    private void pass(int length, int overhead, Delivery delivery) throws IOException {
        boolean fails = failAt >= 0 && failAt < bytes + length;
        int delivered = fails ? (int) (failAt - bytes) : length;
        if (delivered > 0) {
            delivery.deliver(delivered);
        }
        bytes += delivered;
        cost += delivered + overhead;
        if (fails) {
            failAt = -1;
            throw new IOException("the wire came loose");
        }
    }

    SpiPort through(SpiPort port) {
        SpiPort counted = (data, offset, length) -> pass(length, port.transferCost(), n -> port.write(data, offset, n));
        return counted.withTransferCost(port.transferCost()).withMaxTransferSize(port.maxTransferSize());
    }

    I2cPort through(I2cPort port) {
        I2cPort counted = (address, data, offset, length) ->
                pass(length, 1 + port.transferCost(), n -> port.write(address, data, offset, n));
        return counted.withTransferCost(port.transferCost()).withMaxTransferSize(port.maxTransferSize());
    }

    ParallelPort through(ParallelPort port) {
        return value -> pass(1, 0, n -> port.write(value));
    }
}
