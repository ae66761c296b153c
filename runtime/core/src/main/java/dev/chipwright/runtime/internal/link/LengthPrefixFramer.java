package dev.chipwright.runtime.internal.link;

import dev.chipwright.runtime.bus.SpiPort;
import dev.chipwright.runtime.spi.BusSupport.LengthCommand;
import java.io.IOException;

/** 3-line SPI on which a command announces each run of data. A run must end before chip select rises. */
final class LengthPrefixFramer extends Framer {
    private static final int NO_RUN = -1;

    private final SpiPort spi;
    private final byte[] prefix;
    private final int[] countBits;
    private final int maxRun;

    /** Where the open run's data begins. The prefix before it is written once the length is known. */
    private int runStart = NO_RUN;

    LengthPrefixFramer(SpiPort spi, LengthCommand command) {
        super(spi);
        this.spi = spi;
        this.prefix = Link.toBytes(command.bytes());
        this.countBits =
                command.countBits().stream().mapToInt(Integer::intValue).toArray();
        this.maxRun = Math.min(command.maxLength(), buffer.length - prefix.length);
    }

    @Override
    void command(byte[] bytes, int offset, int length) throws IOException {
        endRun();
        if (size + length > buffer.length) {
            flush();
        }
        System.arraycopy(bytes, offset, buffer, size, length);
        size += length;
    }

    @Override
    void data(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (runStart == NO_RUN || size - runStart == maxRun) {
                beginRun();
            }
            int piece = Math.min(length - done, maxRun - (size - runStart));
            if (size + piece > buffer.length) {
                moveRunToNextTransfer();
            }
            System.arraycopy(bytes, offset + done, buffer, size, piece);
            size += piece;
            done += piece;
        }
    }

    private void beginRun() throws IOException {
        endRun();
        if (size + prefix.length >= buffer.length) {
            flush();
        }
        size += prefix.length;
        runStart = size;
    }

    /** Sends all that precedes the open run, which then has the buffer to itself. Cutting it would cost a second prefix. */
    private void moveRunToNextTransfer() throws IOException {
        int length = size - runStart;
        spi.write(buffer, 0, runStart - prefix.length);
        System.arraycopy(buffer, runStart, buffer, prefix.length, length);
        runStart = prefix.length;
        size = runStart + length;
    }

    private void endRun() {
        if (runStart == NO_RUN) {
            return;
        }
        int at = runStart - prefix.length;
        int count = size - runStart - 1;
        System.arraycopy(prefix, 0, buffer, at, prefix.length);
        for (int bit = 0; bit < countBits.length; bit++) {
            buffer[at + countBits[bit] / 8] |= (byte) (((count >> bit) & 1) << (countBits[bit] % 8));
        }
        runStart = NO_RUN;
    }

    @Override
    void flush() throws IOException {
        endRun();
        if (size > 0) {
            spi.write(buffer, 0, size);
            size = 0;
        }
    }

    @Override
    void discard() {
        super.discard();
        runStart = NO_RUN;
    }

    // Without A0, it is the command before the read that says what is read.
    @Override
    void read(boolean a0, byte[] into, int offset, int length) throws IOException {
        spi.read(into, offset, length);
    }

    @Override
    int maxCommand() {
        return buffer.length;
    }

    @Override
    int leadCost(int commandBytes) {
        return 8 * (commandBytes + prefix.length);
    }

    @Override
    int maxRun() {
        return maxRun;
    }

    @Override
    int splitCost() {
        boolean fillsTransfer = prefix.length + maxRun == buffer.length;
        return 8 * (prefix.length + (fillsTransfer ? transferCost : 0));
    }
}
