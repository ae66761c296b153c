package dev.chipwright.simulator.chip;

import dev.chipwright.model.Memory;
import java.util.BitSet;
import java.util.Objects;
import java.util.Random;

/** The display RAM: the pages of the picture, and the icon page. */
public final class Ram {
    private final Memory memory;
    private final int pages;
    private final int iconPage;
    private final byte[] bytes;
    private final BitSet written = new BitSet();

    Ram(Memory memory) {
        this.memory = memory;
        this.pages = memory.pages();
        this.iconPage = memory.icons().map(Memory.Icons::page).orElse(-1);
        this.bytes = new byte[(pages + 1) * memory.columns() * memory.bitsPerPixel()];
    }

    /** As after power-on. */
    public void fillWithGarbage(long seed) {
        new Random(seed).nextBytes(bytes);
    }

    boolean contains(int page, int column) {
        return page >= 0 && (page < pages || page == iconPage) && column >= 0 && column < memory.columns();
    }

    private int cell(int page, int column) {
        return Math.min(page, pages) * memory.columns() + column;
    }

    int get(int page, int column, int plane) {
        return bytes[cell(page, column) * memory.bitsPerPixel() + plane] & 0xFF;
    }

    void set(int page, int column, int plane, int value) {
        int cell = cell(page, column);
        bytes[cell * memory.bitsPerPixel() + plane] = (byte) value;
        written.set(cell);
    }

    public void flip(int page, int column, int mask) {
        if (!contains(page, column)) {
            throw new IllegalArgumentException("The RAM has no column " + column + " on page " + page + ".");
        }
        for (int plane = 0; plane < memory.bitsPerPixel(); plane++) {
            bytes[cell(page, column) * memory.bitsPerPixel() + plane] ^= (byte) mask;
        }
    }

    public boolean wasWritten(int page, int column) {
        return written.get(cell(page, column));
    }

    public boolean isUntouched() {
        return written.isEmpty();
    }

    public int level(int column, int row) {
        Objects.checkIndex(column, memory.columns());
        Objects.checkIndex(row, memory.rows());
        return level(row / 8, column, row % 8);
    }

    int level(int page, int column, int bit) {
        int level = 0;
        for (int plane = 0; plane < memory.bitsPerPixel(); plane++) {
            level = (level << 1) | ((get(page, column, plane) >> bit) & 1);
        }
        return level;
    }
}
