package dev.chipwright.runtime.graphics;

/** The directions that lie between two angles, which are in degrees, clockwise from straight up. */
final class Sector {
    /** Keeps a dot that lies on an edge inside, though a sine is not exact. */
    private static final double SLACK = 1e-9;

    private final double sweep;
    private final double startX;
    private final double startY;
    private final double endX;
    private final double endY;

    Sector(double start, double signedSweep) {
        if (!Double.isFinite(start) || !Double.isFinite(signedSweep)) {
            throw new IllegalArgumentException(
                    "An arc's angles are finite, not " + start + " and " + signedSweep + ".");
        }
        sweep = Math.abs(signedSweep);
        double first = Math.toRadians((start + Math.min(signedSweep, 0)) % 360);
        double last = first + Math.toRadians(sweep % 360);
        startX = StrictMath.sin(first);
        startY = -StrictMath.cos(first);
        endX = StrictMath.sin(last);
        endY = -StrictMath.cos(last);
    }

    /** Draws the part of a circle's outline that lies in these directions from its centre. */
    void draw(Canvas canvas, long x, long y, long radius, long thickness, int level) {
        RoundBox.ellipse(x, y, radius, radius).trace(canvas, thickness, (first, last, row) -> {
            for (long column = Math.max(first, canvas.left); column <= Math.min(last, canvas.right - 1L); column++) {
                if (contains((double) (column - x), (double) (row - y))) {
                    canvas.dot(column, row, level);
                }
            }
        });
    }

    private boolean contains(double dx, double dy) {
        if (sweep == 0 || sweep >= 360) {
            return sweep > 0;
        }
        boolean afterStart = startX * dy - startY * dx >= -SLACK;
        boolean beforeEnd = endX * dy - endY * dx <= SLACK;
        // The last test keeps a very narrow sector from also taking the opposite direction.
        return sweep > 180
                ? afterStart || beforeEnd
                : afterStart && beforeEnd && (sweep > 90 || startX * dx + startY * dy >= -SLACK);
    }
}
