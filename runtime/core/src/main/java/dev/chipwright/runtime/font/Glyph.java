package dev.chipwright.runtime.font;

import java.util.Objects;

/** The immutable picture of one character, and its place relative to the pen, which moves along the baseline. */
public final class Glyph {
    /** The most dots that a side, an offset or an advance may have. */
    static final int MAX_SIZE = 1024;

    static final int FULL = 255;

    static final Glyph NOTHING = blank(0);

    private final Metrics metrics;
    private final byte[] bytes;
    private final int offset;
    private final int bytesInRow;
    private final boolean byteForEachDot;

    /** The arguments of {@link #of}, which a reader can judge before it reads the dots. */
    record Metrics(int left, int top, int width, int height, int advance) {
        boolean isValid() {
            return width >= 0 && height >= 0 && fits(width) && fits(height) && fits(left) && fits(top) && fits(advance);
        }

        String fault() {
            return "a glyph of " + width + " x " + height + " dots at (" + left + ", " + top + ") with an advance of "
                    + advance + " has a negative size or is past the limit of " + MAX_SIZE + " dots";
        }

        private static boolean fits(int dots) {
            return dots >= -MAX_SIZE && dots <= MAX_SIZE;
        }
    }

    private Glyph(Metrics metrics, byte[] bytes, int offset, int bytesInRow, boolean byteForEachDot) {
        this.metrics = metrics;
        this.bytes = bytes;
        this.offset = offset;
        this.bytesInRow = bytesInRow;
        this.byteForEachDot = byteForEachDot;
    }

    /**
     * A glyph of your own. The first five arguments are those that the methods of the same names return.
     *
     * @param coverage an unsigned byte for each dot, in rows from the top; it is copied
     * @throws IllegalArgumentException if a measure is past 1,024 dots, or the array has another size than the glyph
     */
    public static Glyph of(int left, int top, int width, int height, int advance, byte[] coverage) {
        Metrics metrics = new Metrics(left, top, width, height, advance);
        if (!metrics.isValid()) {
            throw new IllegalArgumentException("Cannot make the glyph: " + metrics.fault() + ".");
        }
        if (coverage.length != width * height) {
            throw new IllegalArgumentException("A glyph of " + width + " x " + height + " dots takes " + width * height
                    + " bytes, but the array has " + coverage.length + ".");
        }
        return new Glyph(metrics, coverage.clone(), 0, width, true);
    }

    /** A view of rows of bits, the leftmost dot in the highest bit. Nobody may change the array afterwards. */
    static Glyph packed(Metrics metrics, byte[] bytes, int offset, int bytesInRow) {
        return new Glyph(metrics, bytes, offset, bytesInRow, false);
    }

    static Glyph blank(int advance) {
        return of(0, 0, 0, 0, advance, new byte[0]);
    }

    /** How far its first column lies to the right of the pen. It may be negative. */
    public int left() {
        return metrics.left;
    }

    /** How many of its rows lie above the baseline. It may be negative, or more than its height. */
    public int top() {
        return metrics.top;
    }

    /** The number of its columns. */
    public int width() {
        return metrics.width;
    }

    /** The number of its rows. */
    public int height() {
        return metrics.height;
    }

    /** How far the pen moves to the right after it. */
    public int advance() {
        return metrics.advance;
    }

    /** How much of a dot is covered, from 0 to 255. The dot is counted from the glyph's own top left. */
    public int coverage(int x, int y) {
        Objects.checkIndex(x, metrics.width);
        int row = offset + Objects.checkIndex(y, metrics.height) * bytesInRow;
        return byteForEachDot ? bytes[row + x] & 0xFF : ((bytes[row + (x >> 3)] >> (7 - (x & 7))) & 1) * FULL;
    }
}
