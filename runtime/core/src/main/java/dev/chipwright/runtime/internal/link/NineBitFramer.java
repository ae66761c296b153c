package dev.chipwright.runtime.internal.link;

import dev.chipwright.runtime.bus.SpiPort;
import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * 3-line SPI with 9-bit words, A0 first, packed into bytes.
 *
 * <p>Eight words make nine whole bytes. If the chip has a filler, a command that does nothing, every transfer is filled
 * to a multiple of eight words with it, and the chip stays in step even if chip select never rises. A full buffer is
 * such a multiple already, so a run of data that is longer than a transfer meets no filler. Without a filler, the last
 * byte is padded with zeros, which the chip drops when chip select rises.
 */
final class NineBitFramer extends Framer {
    private static final int GROUP = 8;
    private static final int DATA = 0x100;
    private static final int NONE = -1;

    private final SpiPort spi;
    private final int filler;

    /** The words of the transfer, of which {@link #size} are taken. They are packed into the buffer as they are sent. */
    private final short[] words;

    /** The index of the last command's first word in this transfer. */
    private int lastCommand = NONE;

    NineBitFramer(SpiPort spi, OptionalInt filler) {
        super(spi);
        this.spi = spi;
        int capacity = buffer.length * 8 / 9;
        this.filler = capacity >= GROUP ? filler.orElse(NONE) : NONE;
        this.words = new short[this.filler == NONE ? capacity : capacity - capacity % GROUP];
    }

    @Override
    void command(byte[] bytes, int offset, int length) throws IOException {
        if (size + length > words.length) {
            flush();
        }
        lastCommand = size;
        append(0, bytes, offset, length);
    }

    @Override
    void data(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (size == words.length) {
                flush();
            }
            int piece = Math.min(length - done, words.length - size);
            append(DATA, bytes, offset + done, piece);
            done += piece;
        }
    }

    private void append(int a0Bit, byte[] bytes, int offset, int length) {
        int start = size;
        for (int i = 0; i < length; i++) {
            words[start + i] = (short) (a0Bit | (bytes[offset + i] & 0xFF));
        }
        size += length;
    }

    @Override
    void padBeforeLastCommand() {
        if (lastCommand != NONE) {
            padAt(lastCommand);
        }
    }

    private void padAt(int index) {
        if (filler != NONE) {
            int missing = Math.floorMod(-size, GROUP);
            System.arraycopy(words, index, words, index + missing, size - index);
            Arrays.fill(words, index, index + missing, (short) filler);
            size += missing;
        }
    }

    @Override
    void flush() throws IOException {
        if (size > 0) {
            padAt(size);
            spi.write(buffer, 0, pack());
        }
        discard();
    }

    /** Packs the words into the buffer, and gives the number of bytes. */
    private int pack() {
        int end = 0;
        int bits = 0;
        int leftOver = 0; // Each word leaves one more low bit of `bits` for the next byte.
        for (int i = 0; i < size; i++) {
            bits = (bits << 9) | words[i];
            leftOver++;
            buffer[end++] = (byte) (bits >> leftOver);
            if (leftOver == 8) {
                buffer[end++] = (byte) bits;
                leftOver = 0;
            }
        }
        if (leftOver > 0) {
            buffer[end++] = (byte) (bits << (8 - leftOver));
        }
        return end;
    }

    @Override
    void discard() {
        super.discard();
        lastCommand = NONE;
    }

    // Without A0, it is the command before the read that says what is read.
    @Override
    void read(boolean a0, byte[] into, int offset, int length) throws IOException {
        spi.read(into, offset, length);
    }

    @Override
    int byteCost() {
        return 9;
    }

    @Override
    int leadCost(int commandBytes) {
        return 9 * commandBytes;
    }

    @Override
    int maxRun() {
        return words.length;
    }

    @Override
    int splitCost() {
        return 8 * transferCost + Math.floorMod(-words.length, GROUP);
    }
}
