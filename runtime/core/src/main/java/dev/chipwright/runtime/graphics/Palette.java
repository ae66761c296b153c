package dev.chipwright.runtime.graphics;

/** What the levels of a picture look like, as {@code 0xRRGGBB}. */
record Palette(int bits, boolean emitsLight) {
    static final int OPAQUE = 255;

    boolean isColour() {
        return bits == ColourRows.BITS;
    }

    int maxLevel() {
        return (1 << bits) - 1;
    }

    int checked(int level) {
        if (level < 0 || level > maxLevel()) {
            throw new IllegalArgumentException("Level " + level + " is outside 0.." + maxLevel() + "."
                    + (level > 0xFF ? " For a colour, use levelOf(0xRRGGBB)." : ""));
        }
        return level;
    }

    int levelOf(int rgb) {
        int red = (rgb >> 16) & 0xFF;
        int green = (rgb >> 8) & 0xFF;
        int blue = rgb & 0xFF;
        if (isColour()) {
            return scale(red, 255, 31) << 11 | scale(green, 255, 63) << 5 | scale(blue, 255, 31);
        }
        int level = scale(299 * red + 587 * green + 114 * blue, 255_000, maxLevel());
        return emitsLight ? level : maxLevel() - level;
    }

    int rgbOf(int level) {
        if (isColour()) {
            return widen(level >> 11, 5) << 16 | widen((level >> 5) & 63, 6) << 8 | widen(level & 31, 5);
        }
        return scale(emitsLight ? level : maxLevel() - level, maxLevel(), 255) * 0x01_01_01;
    }

    /** A level of another picture as one of these: ink stays ink on any glass, and a colour keeps its look. */
    int convert(int level, Palette from) {
        if (from.bits == bits) {
            return level;
        }
        if (from.isColour()) {
            return levelOf(from.rgbOf(level));
        }
        return isColour()
                ? levelOf(scale(level, from.maxLevel(), 255) * 0x01_01_01)
                : scale(level, from.maxLevel(), maxLevel());
    }

    /** The level that results when a colour covers a part, from 0 to {@link #OPAQUE}, of a dot. */
    int blend(int level, int rgb, int cover) {
        int beneath = rgbOf(level);
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = ((rgb >> shift) & 0xFF) * cover + ((beneath >> shift) & 0xFF) * (OPAQUE - cover);
            mixed |= scale(sum, OPAQUE, 1) << shift;
        }
        return levelOf(mixed);
    }

    /** Repeats the highest bits below the lowest, so that the top value becomes 255. */
    private static int widen(int value, int bits) {
        return value << (8 - bits) | value >> (2 * bits - 8);
    }

    private static int scale(int value, int fromMax, int toMax) {
        return (value * toMax + fromMax / 2) / fromMax;
    }
}
