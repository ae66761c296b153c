package dev.chipwright.runtime.font;

import dev.chipwright.runtime.font.Letter.Point;
import java.util.List;

/** The dots of one glyph, as a round pen covers them. Points are in dots, from the left end of the baseline. */
final class Ink {
    private static final int LINES_IN_A_CURVE = 16;

    /** A dot of the pen's own width looks lighter than a stroke does. */
    private static final double DOT_GROWTH = 1.15;

    private final int width;
    private final int ascent;
    private final int height;
    private final byte[] coverage;

    Ink(int advance, int ascent, int descent) {
        this.width = advance;
        this.ascent = ascent;
        this.height = ascent + descent;
        this.coverage = new byte[width * height];
    }

    Glyph glyph() {
        return Glyph.of(0, ascent, width, height, width, coverage);
    }

    void stroke(List<Point> points, int pen) {
        double radius = pen / 2.0;
        if (points.size() == 1) {
            line(points.get(0), points.get(0), radius * DOT_GROWTH);
        }
        int at = 0;
        while (at + 1 < points.size()) {
            if (points.get(at + 1).control()) {
                curve(points.subList(at, at + 4), radius);
                at += 3;
            } else {
                line(points.get(at), points.get(at + 1), radius);
                at++;
            }
        }
    }

    private void curve(List<Point> points, double radius) {
        Point from = points.get(0);
        for (int step = 1; step <= LINES_IN_A_CURVE; step++) {
            double t = (double) step / LINES_IN_A_CURVE;
            double u = 1 - t;
            double[] weights = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
            double x = 0;
            double y = 0;
            for (int i = 0; i < weights.length; i++) {
                x += weights[i] * points.get(i).x();
                y += weights[i] * points.get(i).y();
            }
            Point to = new Point(x, y, false);
            line(from, to, radius);
            from = to;
        }
    }

    /** A dot is half covered where its middle lies on the pen's edge, and wholly half a dot further in. */
    private void line(Point from, Point to, double radius) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double square = dx * dx + dy * dy;
        int left = (int) Math.max(0, Math.min(from.x(), to.x()) - radius - 1);
        int right = (int) Math.min(width, Math.max(from.x(), to.x()) + radius + 2);
        int top = (int) Math.max(0, ascent - Math.max(from.y(), to.y()) - radius - 1);
        int bottom = (int) Math.min(height, ascent - Math.min(from.y(), to.y()) + radius + 2);
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                double x = column + 0.5 - from.x();
                double y = ascent - row - 0.5 - from.y();
                double along = square == 0 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / square));
                x -= along * dx;
                y -= along * dy;
                long covered = Math.round(Math.min(1, radius + 0.5 - Math.sqrt(x * x + y * y)) * Glyph.FULL);
                int index = row * width + column;
                coverage[index] = (byte) Math.max(coverage[index] & 0xFF, covered);
            }
        }
    }
}
