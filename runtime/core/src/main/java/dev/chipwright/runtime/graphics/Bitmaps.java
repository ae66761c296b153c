package dev.chipwright.runtime.graphics;

/**
 * Makes pictures of one bit a dot from the byte arrays that icon editors and other libraries use. A set bit is level 1.
 * Draw one with {@link Framebuffer#blit}, {@link Framebuffer#overlay} or {@link Pen#stamp}.
 */
public final class Bitmaps {
    private Bitmaps() {}

    /**
     * Rows from the top, each padded to whole bytes, with the leftmost dot in the lowest bit.
     *
     * @throws IllegalArgumentException if the array has another length than the size needs
     */
    public static Framebuffer fromXbm(int width, int height, byte[] bytes) {
        Framebuffer picture = new Framebuffer(width, height, 1);
        int rowBytes = (width + 7) / 8;
        requireLength(picture, bytes, rowBytes * height, "XBM");
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                picture.dot(x, y, (bytes[y * rowBytes + x / 8] >> (x % 8)) & 1);
            }
        }
        return picture;
    }

    /**
     * Pages of eight rows from the top, with a byte for each column and the top dot in the lowest bit.
     *
     * @throws IllegalArgumentException if the array has another length than the size needs
     */
    public static Framebuffer fromPages(int width, int height, byte[] bytes) {
        Framebuffer picture = new Framebuffer(width, height, 1);
        requireLength(picture, bytes, picture.byteCount(), "page");
        picture.copyFrom(bytes);
        return picture;
    }

    private static void requireLength(Framebuffer picture, byte[] bytes, int length, String order) {
        if (bytes.length != length) {
            throw new IllegalArgumentException("A bitmap of " + picture.width() + " x " + picture.height() + " in "
                    + order + " order takes " + length + " bytes, but the array has " + bytes.length + ".");
        }
    }
}
