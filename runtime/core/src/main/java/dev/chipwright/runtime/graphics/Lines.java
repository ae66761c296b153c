package dev.chipwright.runtime.graphics;

import java.util.Arrays;

/** Lines and polygons. Each visits only the clip's rows or columns, so a huge one is as quick as a small one. */
final class Lines {
    private Lines() {}

    static void line(Canvas canvas, long x0, long y0, long x1, long y1, int level) {
        boolean steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
        if (steep ? y0 > y1 : x0 > x1) {
            // Always walk the same way, so that a line does not depend on the order of its ends.
            line(canvas, x1, y1, x0, y0, level);
        } else if (x0 == x1 || y0 == y1) {
            canvas.fill(x0, y0, x1 - x0 + 1, y1 - y0 + 1, level);
        } else if (steep) {
            walk(canvas, true, y0, x0, y1 - y0, x1 - x0, level);
        } else {
            walk(canvas, false, x0, y0, x1 - x0, y1 - y0, level);
        }
    }

    private static void walk(Canvas canvas, boolean steep, long along, long across, long run, long rise, int level) {
        long first = Math.max(along, steep ? canvas.top : canvas.left);
        long last = Math.min(along + run, (steep ? canvas.bottom : canvas.right) - 1L);
        for (long at = first; at <= last; at++) {
            // Both factors are below 2^32, so the sum fits 64 bits without a sign.
            long away = Long.divideUnsigned((at - along) * Math.abs(rise) + run / 2, run);
            long other = rise < 0 ? across - away : across + away;
            canvas.dot(steep ? other : at, steep ? at : other, level);
        }
    }

    /** Draws every dot whose middle lies within half the thickness of the line. */
    static void line(Canvas canvas, long x0, long y0, long x1, long y1, int thickness, int level) {
        if (thickness == 1) {
            line(canvas, x0, y0, x1, y1, level);
            return;
        }
        if (y0 > y1) {
            line(canvas, x1, y1, x0, y0, thickness, level);
            return;
        }
        double dx = (double) (x1 - x0);
        double dy = (double) (y1 - y0);
        double radius = thickness / 2.0;
        // A line of even thickness runs between dots. It lies half a dot to the right of its points and below them.
        double shift = thickness % 2 == 0 ? 0.5 : 0;
        long last = Math.min(y1 + thickness, canvas.bottom - 1L);
        for (long row = Math.max(y0 - thickness, canvas.top); row <= last; row++) {
            double y = row - y0 - shift;
            // Only the part of the line that passes near this row can reach it.
            double a = dy == 0 ? 0 : dx * part((y - radius) / dy);
            double b = dy == 0 ? dx : dx * part((y + radius) / dy);
            long end = Math.min(x0 + (long) Math.max(a, b) + thickness, canvas.right - 1L);
            for (long column = Math.max(x0 + (long) Math.min(a, b) - thickness, canvas.left); column <= end; column++) {
                double x = column - x0 - shift;
                double along = dx == 0 && dy == 0 ? 0 : part((x * dx + y * dy) / (dx * dx + dy * dy));
                double awayX = x - along * dx;
                double awayY = y - along * dy;
                if (awayX * awayX + awayY * awayY <= radius * radius) {
                    canvas.dot(column, row, level);
                }
            }
        }
    }

    private static double part(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** Fills each row between every other pair of a polygon's edges that cross it. */
    static void fillBetween(Canvas canvas, int[] points, int level) {
        long[] crossings = new long[points.length / 2];
        for (long row = canvas.top; row < canvas.bottom; row++) {
            int count = 0;
            for (int from = 0; from < points.length; from += 2) {
                int to = (from + 2) % points.length;
                long y0 = points[from + 1];
                long y1 = points[to + 1];
                if ((y0 <= row) != (y1 <= row)) {
                    double run = (double) points[to] - points[from];
                    crossings[count++] = points[from] + (long) Math.ceil((row - y0) * run / (y1 - y0));
                }
            }
            Arrays.sort(crossings, 0, count);
            for (int i = 0; i < count; i += 2) {
                canvas.fill(crossings[i], row, crossings[i + 1] - crossings[i], 1, level);
            }
        }
    }
}
