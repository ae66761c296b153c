package dev.chipwright.awt;

import dev.chipwright.runtime.font.Glyph;

/**
 * Keeps thin strokes visible at one bit a dot. A stroke that falls between two rows covers neither by half, and would
 * vanish there: a small minus sign, for one.
 */
final class ThinStrokes {
    private static final int HALF = 128;

    /** A stroke that is thinner than a third of a dot is taken for a fringe. */
    private static final int THINNEST = 85;

    private ThinStrokes() {}

    /** The glyph with the middle of each such stroke covered by half. */
    static Glyph keep(Glyph glyph) {
        byte[] coverage = new byte[glyph.width() * glyph.height()];
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                boolean middle = isMiddle(glyph, x, y, 0, 1) || isMiddle(glyph, x, y, 1, 0);
                coverage[y * glyph.width() + x] = (byte) Math.max(glyph.coverage(x, y), middle ? HALF : 0);
            }
        }
        return Glyph.of(glyph.left(), glyph.top(), glyph.width(), glyph.height(), glyph.advance(), coverage);
    }

    /** Whether a dot is the most covered one of a stroke that is crossed in the direction ({@code dx}, {@code dy}). */
    private static boolean isMiddle(Glyph glyph, int x, int y, int dx, int dy) {
        int own = at(glyph, x, y);
        int before = at(glyph, x - dx, y - dy);
        int after = at(glyph, x + dx, y + dy);
        // The outermost dot of a curve also has weaker ones on both sides, but there the ink ends.
        boolean goesOn = at(glyph, x - dy, y - dx) > 0 && at(glyph, x + dy, y + dx) > 0;
        boolean standsAlone = at(glyph, x - dy, y - dx) < HALF && at(glyph, x + dy, y + dx) < HALF;
        return own > before && own >= after && own + Math.max(before, after) >= THINNEST && (goesOn || standsAlone);
    }

    private static int at(Glyph glyph, int x, int y) {
        return x >= 0 && x < glyph.width() && y >= 0 && y < glyph.height() ? glyph.coverage(x, y) : 0;
    }
}
