package dev.chipwright.runtime.graphics;

/**
 * Draws shapes on one framebuffer, in a level and a thickness. A pen is immutable. The framebuffer's clip and rotation
 * apply as they are at the time of drawing, and any coordinates may be given.
 *
 * <pre>{@code
 * Pen red = frame.pen().withRgb(0xFF0000).withThickness(3);
 * red.roundRect(4, 4, 60, 30, 6);
 * red.arc(96, 32, 24, -120, 240);
 * }</pre>
 *
 * <p>Lines and polygons grow thicker to both sides, with round ends and corners. The other outlines grow inwards, so they
 * stay within the filled shape.
 */
public final class Pen {
    private static final long SOLID = 1L << 33;

    private final Canvas canvas;
    private final int level;
    private final int thickness;

    Pen(Canvas canvas, int level, int thickness) {
        this.canvas = canvas;
        this.level = level;
        this.thickness = thickness;
    }

    /** This pen in another level; 0 clears. */
    public Pen withLevel(int level) {
        return new Pen(canvas, canvas.palette.checked(level), thickness);
    }

    /** This pen in the level that is nearest to a colour given as {@code 0xRRGGBB}. */
    public Pen withRgb(int rgb) {
        return withLevel(canvas.palette.levelOf(rgb));
    }

    /** This pen with lines and outlines that are some dots thick, at least 1. */
    public Pen withThickness(int dots) {
        if (dots < 1) {
            throw new IllegalArgumentException("A pen is at least 1 dot thick, not " + dots + ".");
        }
        return new Pen(canvas, level, dots);
    }

    /** A line with both of its ends. */
    public void line(int x0, int y0, int x1, int y1) {
        Lines.line(canvas, x0, y0, x1, y1, thickness, level);
    }

    /** Lines from each point to the next. The points are given as x, y, x, y and so on. */
    public void polyline(int... points) {
        requirePairs(points);
        for (int to = points.length == 2 ? 0 : 2; to < points.length; to += 2) {
            int from = Math.max(to - 2, 0);
            line(points[from], points[from + 1], points[to], points[to + 1]);
        }
    }

    /** A {@link #polyline} that returns to its first point. */
    public void polygon(int... points) {
        polyline(points);
        if (points.length > 4) {
            line(points[points.length - 2], points[points.length - 1], points[0], points[1]);
        }
    }

    /** A polygon's thinnest outline and what it encloses. Where it overlaps itself, it has a hole. */
    public void fillPolygon(int... points) {
        withThickness(1).polygon(points);
        Lines.fillBetween(canvas, points, level);
    }

    /** A triangle's outline. */
    public void triangle(int x0, int y0, int x1, int y1, int x2, int y2) {
        polygon(x0, y0, x1, y1, x2, y2);
    }

    /** A solid triangle. */
    public void fillTriangle(int x0, int y0, int x1, int y1, int x2, int y2) {
        fillPolygon(x0, y0, x1, y1, x2, y2);
    }

    /** A rectangle's outline, with its top left at a dot. */
    public void rect(int x, int y, int width, int height) {
        roundRect(x, y, width, height, 0);
    }

    /** A solid rectangle. */
    public void fillRect(int x, int y, int width, int height) {
        canvas.fill(x, y, width, height, level);
    }

    /** The outline of a rectangle with round corners. A radius that is too large is made to fit. */
    public void roundRect(int x, int y, int width, int height, int radius) {
        RoundBox.of(x, y, width, height, radius).draw(canvas, thickness, level);
    }

    /** A solid rectangle with round corners. */
    public void fillRoundRect(int x, int y, int width, int height, int radius) {
        RoundBox.of(x, y, width, height, radius).draw(canvas, SOLID, level);
    }

    /** A circle around a dot, {@code 2 * radius + 1} dots across. */
    public void circle(int x, int y, int radius) {
        ellipse(x, y, radius, radius);
    }

    /** A solid circle. */
    public void fillCircle(int x, int y, int radius) {
        fillEllipse(x, y, radius, radius);
    }

    /** An ellipse around a dot, {@code 2 * radiusX + 1} dots wide and {@code 2 * radiusY + 1} high. */
    public void ellipse(int x, int y, int radiusX, int radiusY) {
        RoundBox.ellipse(x, y, radiusX, radiusY).draw(canvas, thickness, level);
    }

    /** A solid ellipse. */
    public void fillEllipse(int x, int y, int radiusX, int radiusY) {
        RoundBox.ellipse(x, y, radiusX, radiusY).draw(canvas, SOLID, level);
    }

    /**
     * A part of a {@link #circle}. Angles are in degrees and run as on a clock: 0 is straight up, and 90 is to the right.
     *
     * @param sweep how far it goes from {@code start}; a negative one goes anticlockwise
     */
    public void arc(int x, int y, int radius, double start, double sweep) {
        new Sector(start, sweep).draw(canvas, x, y, radius, thickness, level);
    }

    /** The slice of a solid circle that lies under an {@link #arc}. */
    public void fillArc(int x, int y, int radius, double start, double sweep) {
        new Sector(start, sweep).draw(canvas, x, y, radius, SOLID, level);
    }

    /**
     * Draws another picture, such as an icon from {@link Bitmaps}, in this pen's level, with its top left at a dot. Its
     * level 0 is transparent, its top level is opaque, and those between let what is there show through.
     */
    public void stamp(int x, int y, Framebuffer picture) {
        Blits.stamp(picture.canvas, canvas, x, y, level);
    }

    private static void requirePairs(int[] points) {
        if (points.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "Points are pairs of x and y, but there are " + points.length + " numbers.");
        }
    }
}
