package dev.chipwright.runtime.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The large built-in font at one size: fits the strokes of its letters to the grid of dots. */
final class LargeFont {
    static final int MIN_SIZE = 12;
    static final int MAX_SIZE = 256;

    private static final Drawings<Letter> DRAWINGS = read();

    // All in dots. The heights reach to the outer edge of a stroke.
    private final int ascent;
    private final int descent;
    private final int capitalHeight;
    private final int smallHeight;
    private final int fullPen;
    private final int thinPen;
    private final int letterGap;
    private final int markGap;
    private final double dotsForUnit;

    private LargeFont(int size) {
        descent = round(size * 0.19);
        ascent = size - descent;
        capitalHeight = round(size * 0.6);
        smallHeight = round(capitalHeight * 0.75);
        fullPen = round(capitalHeight / 6.6);
        thinPen = Math.max(1, (int) (capitalHeight / 9.0 + 0.3));
        letterGap = round(size / 10.5);
        markGap = Math.max(1, round(size / 22.0));
        // Where rounding has made the pen heavy, the letters keep their width, so that they stay open.
        dotsForUnit = Math.max(capitalHeight - fullPen, capitalHeight * 0.86) / Letter.CAPITAL_HEIGHT;
    }

    static BitmapFont of(int size) {
        LargeFont font = new LargeFont(size);
        return BitmapFont.of(
                "large " + size,
                font.ascent,
                font.descent,
                codePoint -> DRAWINGS.glyph(codePoint, font::whole, font::marked));
    }

    private Glyph whole(Letter letter) {
        int width = width(letter);
        Ink ink = new Ink(width + letterGap, ascent, descent);
        draw(ink, letter, letterGap / 2, width, lineAxis(letter));
        return ink.glyph();
    }

    private Optional<Glyph> marked(Letter base, Drawings.Mark<Letter> mark) {
        Letter accent = mark.drawing();
        int baseWidth = width(base);
        int markWidth = width(accent);
        if (accent.width() > 0) {
            // Only widths that differ by an even number can share a middle.
            markWidth += (baseWidth - markWidth) & 1;
        }
        int width = Math.max(baseWidth, markWidth);
        Ink ink = new Ink(width + letterGap, ascent, descent);
        draw(ink, base, letterGap / 2 + (width - baseWidth) / 2, baseWidth, lineAxis(base));
        int left = letterGap / 2 + (mark.hangsAtTheRight() ? width - markWidth : (width - markWidth) / 2);
        draw(ink, accent, left, markWidth, mark.isAbove() ? markAxis(accent, base) : lineAxis(accent));
        return Optional.of(ink.glyph());
    }

    /** The dots from the left edge of a letter's ink to the right. A stem in the middle needs as many on each side. */
    private int width(Letter letter) {
        double span = letter.width() * dotsForUnit;
        boolean middleStem = letter.stems(true).contains(letter.width() / 2);
        return pen(letter) + (middleStem ? 2 * round(span / 2) : round(span));
    }

    private Axis lineAxis(Letter letter) {
        double half = pen(letter) / 2.0;
        return new Axis(dotsForUnit)
                .pin(Letter.DESCENDER, half - descent)
                .pin(0, half)
                .pin(Letter.SMALL_HEIGHT, smallHeight - half)
                .pin(Letter.CAPITAL_HEIGHT, capitalHeight - half);
    }

    private Axis markAxis(Letter mark, Letter base) {
        double half = pen(mark) / 2.0;
        int bottom = (base.isTall() ? capitalHeight : smallHeight) + markGap;
        int top = Math.min(ascent, bottom + ascent - capitalHeight);
        return new Axis(dotsForUnit).pin(0, bottom + half).pin(Letter.MARK_HEIGHT, top - half);
    }

    private void draw(Ink ink, Letter letter, int left, int width, Axis y) {
        int pen = pen(letter);
        Axis x = new Axis(dotsForUnit).pin(0, left + pen / 2.0).pin(letter.width(), left + width - pen / 2.0);
        x.sharpen(letter.stems(true), pen, letter.width() / 2);
        y.sharpen(letter.stems(false), pen, 0);
        letter.map(x, y).strokes().forEach(stroke -> ink.stroke(stroke, pen));
    }

    private int pen(Letter letter) {
        return letter.thin() ? thinPen : fullPen;
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }

    private static Drawings<Letter> read() {
        Map<String, Letter> letters = new HashMap<>();
        for (List<String> words : Drawings.read("large.txt")) {
            letters.put(Drawings.name(words.get(0)), Letter.parse(words.subList(1, words.size()), letters));
        }
        return new Drawings<>(letters);
    }
}
