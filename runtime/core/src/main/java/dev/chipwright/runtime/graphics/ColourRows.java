package dev.chipwright.runtime.graphics;

/** Colour dots: rows from the top, with each dot's RGB565 value in two bytes, the high one first. */
final class ColourRows extends Dots {
    static final int BITS = 16;

    ColourRows(int width, int height) {
        super(width, height, BITS, 2 * width * height);
    }

    private int offset(int x, int y) {
        return 2 * (y * width + x);
    }

    @Override
    int get(int x, int y) {
        int at = offset(x, y);
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    @Override
    void set(int x, int y, int level) {
        int at = offset(x, y);
        bytes[at] = (byte) (level >> 8);
        bytes[at + 1] = (byte) level;
    }

    /** Copies a rectangle from a picture, which may be this one. */
    void copy(ColourRows from, int fromX, int fromY, int x, int y, int columns, int rows) {
        for (int i = 0; i < rows; i++) {
            int row = y > fromY ? rows - 1 - i : i;
            System.arraycopy(from.bytes, from.offset(fromX, fromY + row), bytes, offset(x, y + row), 2 * columns);
        }
    }

    @Override
    void paint(int left, int top, int right, int bottom, boolean keep, int level) {
        for (int y = top; y < bottom; y++) {
            if (keep || y == top) {
                for (int x = left; x < right; x++) {
                    set(x, y, keep ? get(x, y) ^ level : level);
                }
            } else {
                System.arraycopy(bytes, offset(left, top), bytes, offset(left, y), 2 * (right - left));
            }
        }
    }
}
