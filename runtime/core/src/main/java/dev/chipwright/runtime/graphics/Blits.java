package dev.chipwright.runtime.graphics;

/** Copies dots between canvases, within one, or from an array. */
final class Blits {
    /** Levels from 0 to {@link Palette#OPAQUE}. */
    private static final Palette COVERAGE = new Palette(8, true);

    private Blits() {}

    /** Copies a rectangle of {@code from} to ({@code x}, {@code y}), with levels scaled to the target's depth. */
    static void copy(
            Canvas from,
            long fromX,
            long fromY,
            long width,
            long height,
            Canvas to,
            long x,
            long y,
            boolean transparent) {
        long dx = x - fromX;
        long dy = y - fromY;
        int left = Canvas.clamp(Math.max(fromX, 0) + dx, to.left, to.right);
        int top = Canvas.clamp(Math.max(fromY, 0) + dy, to.top, to.bottom);
        int right = Canvas.clamp(Math.min(fromX + width, from.width) + dx, left, to.right);
        int bottom = Canvas.clamp(Math.min(fromY + height, from.height) + dy, top, to.bottom);
        if (left == right || top == bottom) {
            return;
        }
        if (!transparent
                && from.rotation == to.rotation
                && from.dots instanceof ColourRows source
                && to.dots instanceof ColourRows target) {
            Box read = from.unrotated((int) (left - dx), (int) (top - dy), right - left, bottom - top);
            Box written = to.unrotated(left, top, right - left, bottom - top);
            target.copy(source, read.x(), read.y(), written.x(), written.y(), read.width(), read.height());
            return;
        }
        // Going against the move reads each dot before it is overwritten, where source and target are one.
        for (int j = 0; j < bottom - top; j++) {
            int row = dy > 0 ? bottom - 1 - j : top + j;
            for (int i = 0; i < right - left; i++) {
                int column = dx > 0 ? right - 1 - i : left + i;
                int level = from.get((int) (column - dx), (int) (row - dy));
                if (level != 0 || !transparent) {
                    to.dot(column, row, to.palette.convert(level, from.palette));
                }
            }
        }
    }

    /** Draws rows of {@code 0xAARRGGBB}; without {@code alpha}, every pixel counts as opaque. */
    static void pixels(Canvas to, long x, long y, int width, int height, int[] pixels, boolean alpha) {
        if (width > 0 && pixels.length < (long) width * height) {
            throw new IllegalArgumentException("A picture of " + width + " x " + height + " takes "
                    + (long) width * height + " pixels, but the array has " + pixels.length + ".");
        }
        int left = Canvas.clamp(x, to.left, to.right);
        int right = Canvas.clamp(x + width, left, to.right);
        int bottom = Canvas.clamp(y + height, to.top, to.bottom);
        for (int row = Canvas.clamp(y, to.top, to.bottom); row < bottom; row++) {
            int at = (int) ((row - y) * width + (left - x));
            for (int column = left; column < right; column++) {
                int pixel = pixels[at++];
                if (alpha) {
                    to.cover(column, row, pixel, pixel >>> 24);
                } else {
                    to.dots.set(to.column(column, row), to.row(column, row), to.palette.levelOf(pixel));
                }
            }
        }
    }

    /** Lays a level over each dot as far as a mask's dot is from level 0. */
    static void stamp(Canvas mask, Canvas to, long x, long y, int level) {
        if (mask == to) {
            throw new IllegalArgumentException("A picture cannot be stamped on itself.");
        }
        for (long row = Math.max(y, to.top); row < Math.min(y + mask.height, to.bottom); row++) {
            for (long column = Math.max(x, to.left); column < Math.min(x + mask.width, to.right); column++) {
                int cover = COVERAGE.convert(mask.get((int) (column - x), (int) (row - y)), mask.palette);
                to.coverSquare(column, row, 1, level, cover);
            }
        }
    }

    /** Moves what is inside the clip, and clears what that uncovers. */
    static void shift(Canvas canvas, long dx, long dy) {
        int width = canvas.right - canvas.left;
        int height = canvas.bottom - canvas.top;
        copy(canvas, canvas.left, canvas.top, width, height, canvas, canvas.left + dx, canvas.top + dy, false);
        canvas.fill(dx > 0 ? canvas.left : canvas.right + dx, canvas.top, Math.abs(dx), height, 0);
        canvas.fill(canvas.left, dy > 0 ? canvas.top : canvas.bottom + dy, width, Math.abs(dy), 0);
    }
}
