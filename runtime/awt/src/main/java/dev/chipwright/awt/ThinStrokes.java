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
        int weakerEnd = Math.min(at(glyph, x - dy, y - dx), at(glyph, x + dy, y + dx));
        int strongerEnd = Math.max(at(glyph, x - dy, y - dx), at(glyph, x + dy, y + dx));
        // The fringe of a curve, and the gap between an umlaut's dots, also have weaker dots on both sides.
        boolean faintAlongIt = strongerEnd < HALF || (weakerEnd > 0 && weakerEnd < HALF);
        return own > before && own >= after && own + Math.max(before, after) >= THINNEST && faintAlongIt;
    }

    private static int at(Glyph glyph, int x, int y) {
        return x >= 0 && x < glyph.width() && y >= 0 && y < glyph.height() ? glyph.coverage(x, y) : 0;
    }
}
