package dev.chipwright.runtime.graphics;

/** A picture's bytes, laid out as by {@link Framebuffer#copyTo}. Coordinates are unrotated, and lie inside. */
abstract sealed class Dots permits Planes, ColourRows {
    final int width;
    final int height;
    final int bits;
    final byte[] bytes;

    Dots(int width, int height, int bits, int byteCount) {
        this.width = width;
        this.height = height;
        this.bits = bits;
        this.bytes = new byte[byteCount];
    }

    abstract int get(int x, int y);

    abstract void set(int x, int y, int level);

    /** Clears the rectangle unless {@code keep}, then flips the bits of {@code level} in it. Ends are exclusive. */
    abstract void paint(int left, int top, int right, int bottom, boolean keep, int level);

    void load(byte[] source) {
        System.arraycopy(source, 0, bytes, 0, bytes.length);
    }
}
