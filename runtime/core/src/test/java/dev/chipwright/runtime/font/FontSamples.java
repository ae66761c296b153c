package dev.chipwright.runtime.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;

/** A small font, and the means to look at glyphs. */
public final class FontSamples {
    /** Proportional, with a glyph that reaches left of the pen and below the baseline, and one beyond 16 bits. */
    public static final String BDF = """
            STARTFONT 2.1
            COMMENT A sample.
            FONT -sample-sample-medium-r-normal--6-60-75-75-p-40-ISO10646-1
            SIZE 6 75 75
            FONTBOUNDINGBOX 10 6 -1 -2
            STARTPROPERTIES 2
            FONT_ASCENT 4
            FONT_DESCENT 2
            ENDPROPERTIES
            CHARS 3
            STARTCHAR j
            ENCODING 106
            SWIDTH 333 0
            DWIDTH 2 0
            BBX 2 4 -1 -2
            BITMAP
            40
            40
            40
            80
            ENDCHAR
            STARTCHAR ohm
            ENCODING 8486
            SWIDTH 999 0
            DWIDTH 12 0
            BBX 10 2 1 1
            BITMAP
            C140
            0F80
            ENDCHAR
            STARTCHAR sun
            ENCODING 127774
            SWIDTH 500 0
            DWIDTH 3 0
            BBX 1 1 0 3
            BITMAP
            80
            ENDCHAR
            ENDFONT
            """;

    private FontSamples() {}

    public static BitmapFont load(String text) throws IOException {
        return load(text.getBytes(UTF_8));
    }

    static BitmapFont load(byte[] file) throws IOException {
        return BitmapFont.load(new ByteArrayInputStream(file), "f");
    }

    static byte[] gzip(byte[] file) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(file);
        }
        return packed.toByteArray();
    }

    /** A glyph's left, top and advance, and then its rows. */
    static String describe(Glyph glyph) {
        return glyph.left() + "," + glyph.top() + "," + glyph.advance() + " " + rows(glyph);
    }

    static String rows(Glyph glyph) {
        StringJoiner rows = new StringJoiner(" ");
        for (int y = 0; y < glyph.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < glyph.width(); x++) {
                row.append(glyph.coverage(x, y) >= 128 ? '#' : '.');
            }
            rows.add(row);
        }
        return rows.toString();
    }
}
