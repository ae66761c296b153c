package dev.chipwright.runtime.graphics;

import dev.chipwright.runtime.font.BitmapFont;
import dev.chipwright.runtime.font.Glyph;
import java.text.Normalizer;
import java.util.Objects;

/** A font at a scale: measures text and draws it. Measures are longs, since the scale may be any int. */
record Lettering(BitmapFont font, int scale, int lineGap) {
    /** No text that stays below this character changes when it is composed. */
    private static final char FIRST_COMBINING = '\u0300';

    Lettering {
        Objects.requireNonNull(font, "font");
    }

    /** A text in which a letter and its accent are one character wherever Unicode has one (NFC). */
    static CharSequence composed(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMBINING) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The dots from the top of one line to the top of the next. */
    long pitch() {
        return Math.max(1, height(1) + lineGap);
    }

    long height(int lines) {
        return (long) font.lineHeight() * scale + (lines > 1 ? (lines - 1) * pitch() : 0);
    }

    long descent() {
        return (long) font.descent() * scale;
    }

    long advance(int codePoint) {
        return (long) font.glyph(codePoint).advance() * scale;
    }

    /** The width of a part of one line of composed text. */
    long width(CharSequence text, int start, int end) {
        long width = 0;
        for (int i = start; i < end; i = next(text, i)) {
            width += advance(Character.codePointAt(text, i));
        }
        return width;
    }

    long widestLine(CharSequence text) {
        CharSequence composed = composed(text);
        long widest = 0;
        int start = 0;
        for (int i = 0; i <= composed.length(); i++) {
            if (i == composed.length() || composed.charAt(i) == '\n') {
                widest = Math.max(widest, width(composed, start, i));
                start = i + 1;
            }
        }
        return widest;
    }

    /** Draws composed text with its top left at a dot. */
    void draw(Canvas canvas, long x, long y, CharSequence text, int level) {
        long pen = x;
        long baseline = y + (long) font.ascent() * scale;
        for (int i = 0; i < text.length(); i = next(text, i)) {
            if (text.charAt(i) == '\n') {
                pen = x;
                baseline += pitch();
            } else {
                Glyph glyph = font.glyph(Character.codePointAt(text, i));
                draw(canvas, pen + (long) glyph.left() * scale, baseline - (long) glyph.top() * scale, glyph, level);
                pen += (long) glyph.advance() * scale;
            }
        }
    }

    private void draw(Canvas canvas, long left, long top, Glyph glyph, int level) {
        if (left >= canvas.right
                || top >= canvas.bottom
                || left + (long) glyph.width() * scale <= canvas.left
                || top + (long) glyph.height() * scale <= canvas.top) {
            return;
        }
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                canvas.coverSquare(left + (long) x * scale, top + (long) y * scale, scale, level, glyph.coverage(x, y));
            }
        }
    }

    static int next(CharSequence text, int index) {
        return index + Character.charCount(Character.codePointAt(text, index));
    }
}
