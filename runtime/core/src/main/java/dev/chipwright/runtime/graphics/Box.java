package dev.chipwright.runtime.graphics;

/**
 * A rectangle of dots. One whose width or height is not positive is empty.
 *
 * @param x its leftmost column
 * @param y its top row
 * @param width the number of its columns
 * @param height the number of its rows
 */
public record Box(int x, int y, int width, int height) {
    /** The first column to the right of it. */
    public int right() {
        return x + width;
    }

    /** The first row below it. */
    public int bottom() {
        return y + height;
    }

    /** What remains inside a margin on every side. A negative margin makes the box larger. */
    public Box inset(int margin) {
        return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }
}
