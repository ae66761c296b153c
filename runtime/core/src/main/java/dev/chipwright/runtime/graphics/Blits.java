package dev.chipwright.runtime.graphics;

/** Copies dots between canvases, or within one. */
final class Blits {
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

    /** Moves what is inside the clip, and clears what that uncovers. */
    static void shift(Canvas canvas, long dx, long dy) {
        int width = canvas.right - canvas.left;
        int height = canvas.bottom - canvas.top;
        copy(canvas, canvas.left, canvas.top, width, height, canvas, canvas.left + dx, canvas.top + dy, false);
        canvas.fill(dx > 0 ? canvas.left : canvas.right + dx, canvas.top, Math.abs(dx), height, 0);
        canvas.fill(canvas.left, dy > 0 ? canvas.top : canvas.bottom + dy, width, Math.abs(dy), 0);
    }
}
