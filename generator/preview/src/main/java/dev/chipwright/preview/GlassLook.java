package dev.chipwright.preview;

import dev.chipwright.simulator.Screen;
import java.awt.image.BufferedImage;

/** Paints a screen as its kind of glass looks: an LCD gray-green, an OLED bluish white on black, and colour as it is. */
final class GlassLook {
    /** The dots' worth of bare glass on every side. The icon row, if there is one, lies in the upper margin. */
    static final int MARGIN = 3;

    /** From this many pixels a dot, the last of them shows the gap between dots. */
    private static final int SCALE_WITH_GAPS = 3;

    /** The colours of the bare glass, and of a dot at rest and fully driven. */
    private record Tint(int glass, int rest, int driven) {}

    private static final Tint LCD = new Tint(0xC3CDB0, 0xBAC5A7, 0x1E2620);
    private static final Tint OLED = new Tint(0x040406, 0x0B0C10, 0xDDF2FF);

    private GlassLook() {}

    /** The largest scale, but at least 1, at which the glass fits some pixels. */
    static int scaleToFit(Screen screen, int width, int height) {
        return Math.max(1, Math.min(width / (screen.width() + 2 * MARGIN), height / (screen.height() + 2 * MARGIN)));
    }

    static BufferedImage paint(Screen screen, int scale) {
        Tint tint = screen.emitsLight() ? OLED : LCD;
        int columns = screen.width() + 2 * MARGIN;
        int rows = screen.height() + 2 * MARGIN;
        boolean gaps = scale >= SCALE_WITH_GAPS && !screen.isColour();
        BufferedImage image = new BufferedImage(columns * scale, rows * scale, BufferedImage.TYPE_INT_RGB);
        int[] line = new int[columns * scale];
        int[] gapLine = new int[columns * scale];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int dot = colour(screen, tint, column - MARGIN, row - MARGIN);
                int gap = gaps ? mix(dot, tint.glass, 0.4) : dot;
                for (int i = 0; i < scale; i++) {
                    line[column * scale + i] = i == scale - 1 ? gap : dot;
                    gapLine[column * scale + i] = gap;
                }
            }
            for (int i = 0; i < scale; i++) {
                image.getRaster().setDataElements(0, row * scale + i, line.length, 1, i == scale - 1 ? gapLine : line);
            }
        }
        return image;
    }

    private static int colour(Screen screen, Tint tint, int x, int y) {
        if (x >= 0 && x < screen.width() && y >= 0 && y < screen.height()) {
            return screen.isColour() ? screen.rgb(x, y) : mix(tint.rest, tint.driven, screen.shade(x, y));
        }
        return y == -2 && screen.icons().startsWith("1", x) ? tint.driven : tint.glass;
    }

    private static int mix(int from, int to, double part) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round(((from >> shift) & 0xFF) * (1 - part) + ((to >> shift) & 0xFF) * part) << shift;
        }
        return rgb;
    }
}
