package dev.chipwright.awt;

import dev.chipwright.runtime.font.BitmapFont;
import dev.chipwright.runtime.font.Glyph;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Optional;

/** Fills the outlines of a font's glyphs at one size. */
final class Outlines {
    /** Outlines are taken at a size at which hinting moves nothing that matters, and then shrunk. */
    private static final float MASTER_SIZE = 2048;

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

    /** Shifts, in dots, of which each glyph takes the one that leaves its stems sharpest. */
    private static final double[] SHIFTS = {0, 0.125, -0.125, 0.25, -0.25, 0.375, -0.375, 0.5};

    private final Font master;
    private final double scaleX;
    private final double scaleY;

    Outlines(Font font, int size) {
        master = font.deriveFont(MASTER_SIZE);
        scaleX = size / MASTER_SIZE;
        // Small letters are stretched a little, so that they end on a whole row.
        double smallHeight =
                master.canDisplay('x') ? -vector('x').getOutline().getBounds2D().getMinY() : 0;
        scaleY = smallHeight * scaleX >= 3 ? Math.round(smallHeight * scaleX) / smallHeight : scaleX;
    }

    BitmapFont toFont(String name) {
        LineMetrics line = master.getLineMetrics("", UNHINTED);
        BitmapFont font = BitmapFont.of(
                name,
                (int) Math.round(line.getAscent() * scaleY),
                (int) Math.round(line.getDescent() * scaleY),
                this::glyph);
        // Whatever AWT lacks should show now, and not at the first text.
        fill(new Rectangle(1, 1), 1);
        return font;
    }

    private GlyphVector vector(int codePoint) {
        return master.createGlyphVector(UNHINTED, Character.toString(codePoint));
    }

    private Optional<Glyph> glyph(int codePoint) {
        if (!Character.isValidCodePoint(codePoint) || !master.canDisplay(codePoint)) {
            return Optional.empty();
        }
        GlyphVector vector = vector(codePoint);
        int advance = (int) Math.round(vector.getGlyphMetrics(0).getAdvanceX() * scaleX);
        Shape outline = vector.getOutline();
        Rectangle bounds = outline.getBounds();
        if (Math.max(bounds.width, bounds.height) > 3 * MASTER_SIZE) {
            // No glyph that is meant for a line of text is this large, and a damaged one could be any size.
            return Optional.empty();
        }
        Glyph sharpest = null;
        for (double shift : SHIFTS) {
            Glyph glyph =
                    fill(new Path2D.Double(outline, new AffineTransform(scaleX, 0, 0, scaleY, shift, 0)), advance);
            if (sharpest == null || blur(glyph) < blur(sharpest)) {
                sharpest = glyph;
            }
        }
        return Optional.ofNullable(sharpest).map(ThinStrokes::keep);
    }

    private static Glyph fill(Shape outline, int advance) {
        Rectangle box = outline.getBounds();
        if (box.isEmpty()) {
            return Glyph.of(0, 0, 0, 0, advance, new byte[0]);
        }
        BufferedImage image = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.translate(-box.x, -box.y);
        graphics.fill(outline);
        graphics.dispose();
        byte[] coverage = (byte[]) image.getRaster().getDataElements(0, 0, box.width, box.height, null);
        return Glyph.of(box.x, -box.y, box.width, box.height, advance, coverage);
    }

    /** Grows with the dots that are neither clear nor covered. */
    private static long blur(Glyph glyph) {
        long sum = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                sum += (long) glyph.coverage(x, y) * (255 - glyph.coverage(x, y));
            }
        }
        return sum;
    }
}
