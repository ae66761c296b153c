package dev.chipwright.runtime.graphics;

/** Gray dots: a plane for each bit of the level, the highest first, in pages of eight rows. */
final class Planes extends Dots {
    private final int pages;
    private final int planeSize;

    Planes(int width, int height, int bits) {
        super(width, height, bits, (height + 7) / 8 * width * bits);
        this.pages = (height + 7) / 8;
        this.planeSize = pages * width;
    }

    @Override
    int get(int x, int y) {
        int level = 0;
        for (int at = (y >> 3) * width + x; at < bytes.length; at += planeSize) {
            level = (level << 1) | ((bytes[at] >> (y & 7)) & 1);
        }
        return level;
    }

    @Override
    void set(int x, int y, int level) {
        int mask = 1 << (y & 7);
        int at = (y >> 3) * width + x;
        for (int bit = bits - 1; bit >= 0; bit--, at += planeSize) {
            bytes[at] = (byte) (((level >> bit) & 1) == 0 ? bytes[at] & ~mask : bytes[at] | mask);
        }
    }

    @Override
    void paint(int left, int top, int right, int bottom, boolean keep, int level) {
        for (int page = top >> 3; page * 8 < bottom; page++) {
            int rows = (0xFF << Math.max(top - page * 8, 0)) & (0xFF >> Math.max(page * 8 + 8 - bottom, 0));
            int kept = keep ? 0xFF : ~rows;
            for (int plane = 0; plane < bits; plane++) {
                int flipped = ((level >> (bits - 1 - plane)) & 1) * rows;
                int line = plane * planeSize + page * width;
                for (int at = line + left; at < line + right; at++) {
                    bytes[at] = (byte) ((bytes[at] & kept) ^ flipped);
                }
            }
        }
    }

    @Override
    void load(byte[] source) {
        super.load(source);
        paint(0, height, width, pages * 8, false, 0);
    }
}
