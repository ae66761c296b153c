package dev.chipwright.runtime.graphics;

/**
 * A rectangle whose corners are quarters of an ellipse. Where those meet, it is a circle or an ellipse itself. Only the
 * clip's rows are visited, so a huge one is as quick as a small one.
 */
record RoundBox(long x, long y, long width, long height, long radiusX, long radiusY) {
    /** Takes the dots of one row, with both ends. */
    interface Spans {
        void add(long first, long last, long row);
    }

    /** A radius that is too large for the box is made to fit. */
    static RoundBox of(long x, long y, long width, long height, long radius) {
        long fitting = Math.max(0, Math.min(radius, (Math.min(width, height) - 1) / 2));
        return new RoundBox(x, y, width, height, fitting, fitting);
    }

    static RoundBox ellipse(long x, long y, long radiusX, long radiusY) {
        return new RoundBox(x - radiusX, y - radiusY, 2 * radiusX + 1, 2 * radiusY + 1, radiusX, radiusY);
    }

    /** Draws the outline, which grows inwards with its thickness until it fills the shape. */
    void draw(Canvas canvas, long thickness, int level) {
        trace(canvas, thickness, (first, last, row) -> canvas.fill(first, row, last - first + 1, 1, level));
    }

    void trace(Canvas canvas, long thickness, Spans spans) {
        long right = x + width - 1;
        long last = width > 0 ? Math.min(y + height, canvas.bottom) - 1 : Long.MIN_VALUE;
        for (long row = Math.max(y, canvas.top); row <= last; row++) {
            long depth = Math.min(row - y, y + height - 1 - row);
            long outer = inset(radiusX, radiusY, depth);
            long hole = depth < thickness ? width : holeInset(outer, depth, thickness);
            if (2 * hole >= width) {
                spans.add(x + outer, right - outer, row);
            } else {
                spans.add(x + outer, x + hole - 1, row);
                spans.add(right - hole + 1, right - outer, row);
            }
        }
    }

    private long holeInset(long outer, long depth, long thickness) {
        // The outline reaches in as far as the next row out ends, so that it has no gaps.
        long thinnest = Math.max(outer + 1, inset(radiusX, radiusY, depth - 1));
        if (thickness == 1) {
            return thinnest;
        }
        long inner = inset(Math.max(0, radiusX - thickness), Math.max(0, radiusY - thickness), depth - thickness);
        return Math.max(thinnest, thickness + inner);
    }

    /** The dots that a corner takes from a row at some depth below the top or above the bottom. */
    private static long inset(long radiusX, long radiusY, long depth) {
        if (depth >= radiusY) {
            return 0;
        }
        // The half width is the largest dx with dx² / a + dy² / b below 1, where r² + r stands for (r + ½)².
        long a = radiusX * radiusX + radiusX;
        long b = radiusY * radiusY + radiusY;
        long dy = radiusY - depth;
        long square = Math.max(0, (a == b ? b - dy * dy : (long) Math.ceil((double) a * (b - dy * dy) / b)) - 1);
        long root = (long) Math.sqrt((double) square) + 1;
        while (root * root > square) {
            root--;
        }
        return radiusX - root;
    }
}
