package dev.chipwright.runtime.graphics;

import java.util.List;

/** Places the lines of a text in a box or around a point, and draws them. */
final class Texts {
    private Texts() {}

    /** A point is aligned to as a box without width or height would be. */
    static void atPoint(Canvas canvas, int x, int y, CharSequence text, TextStyle style) {
        place(canvas, new Box(x, y, 0, 0), LineBreaker.paragraphs(text), style);
    }

    static void inBox(Canvas canvas, Box box, CharSequence text, TextStyle style) {
        Lettering lettering = style.lettering;
        long height = box.height() + (style.verticalAlign == VerticalAlign.BASELINE ? lettering.descent() : 0);
        int maxLines = Canvas.clamp((height - lettering.height(1)) / lettering.pitch() + 1, 1, Integer.MAX_VALUE);
        List<String> lines = new LineBreaker(style, box.width()).lines(text, maxLines);
        canvas.within(
                box.x(), box.y(), box.width(), box.height() > 0 ? height : 0, () -> place(canvas, box, lines, style));
    }

    private static void place(Canvas canvas, Box box, List<String> lines, TextStyle style) {
        Lettering lettering = style.lettering;
        int level = style.level.applyAsInt(canvas.palette);
        long spareHeight = box.height() - lettering.height(lines.size());
        long y = box.y()
                + switch (style.verticalAlign) {
                    case TOP -> 0;
                    case MIDDLE -> half(spareHeight);
                    case BASELINE -> spareHeight + lettering.descent();
                    case BOTTOM -> spareHeight;
                };
        for (String line : lines) {
            long spareWidth = box.width() - lettering.width(line, 0, line.length());
            long x = box.x()
                    + switch (style.align) {
                        case LEFT -> 0;
                        case CENTRE -> half(spareWidth);
                        case RIGHT -> spareWidth;
                    };
            lettering.draw(canvas, x, y, line, level);
            y += lettering.pitch();
        }
    }

    /** Rounds up, because a glyph's own gaps mostly lie to its right and below it. */
    private static long half(long dots) {
        return Math.floorDiv(dots + 1, 2);
    }
}
