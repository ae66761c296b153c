package dev.chipwright.runtime.font;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;

/** Reads the fonts of the Linux console: a header, cells of one size, and optionally the characters of each cell. */
final class PsfReader {
    private static final int MODE_512_GLYPHS = 1;
    private static final int MODE_TABLE = 2 | 4;
    private static final int FLAG_TABLE = 1;
    private static final int VERSION_2_HEADER = 32;

    private final FontBytes in;

    /** The number of each character's cell. */
    private final Map<Integer, Integer> cells = new HashMap<>();

    PsfReader(FontBytes in) {
        this.in = in;
    }

    BitmapFont readVersion1() throws BadFontException {
        in.skip(2, "the header");
        int mode = in.number(1, "the mode", 0, 7);
        int height = in.number(1, "the height", 1, 255);
        int count = (mode & MODE_512_GLYPHS) == 0 ? 256 : 512;
        int start = in.skip((long) count * height, "the " + count + " glyphs");
        for (int cell = 0; cell < count; cell++) {
            if ((mode & MODE_TABLE) == 0) {
                cells.put(cell, cell);
            } else {
                readUcs2(cell);
            }
        }
        return font(start, 8, height, height, (mode & MODE_TABLE) != 0);
    }

    BitmapFont readVersion2() throws BadFontException {
        in.skip(4, "the header");
        in.number(4, "the version", 0, 0);
        int start = in.number(4, "the header's size", VERSION_2_HEADER, Integer.MAX_VALUE);
        boolean hasTable = (in.number(4, "the flags") & FLAG_TABLE) != 0;
        int count = in.number(4, "the number of glyphs", 1, FontFiles.MAX_GLYPHS);
        int cellBytes = in.number(4, "a glyph's size");
        int height = in.number(4, "the height", 1, Glyph.MAX_SIZE);
        int width = in.number(4, "the width", 1, Glyph.MAX_SIZE);
        if (cellBytes < (width + 7) / 8 * height) {
            throw in.fault("a glyph of " + width + " x " + height + " dots does not fit in " + cellBytes + " bytes");
        }
        in.seek(start, "the glyphs");
        in.skip((long) count * cellBytes, "the " + count + " glyphs");
        for (int cell = 0; cell < count; cell++) {
            if (hasTable) {
                readUtf8(cell);
            } else {
                cells.put(cell, cell);
            }
        }
        return font(start, width, height, cellBytes, hasTable);
    }

    /** An entry has single characters, then sequences that each start with FFFE, which we leave out, and then FFFF. */
    private void readUcs2(int cell) throws BadFontException {
        boolean single = true;
        for (int c = in.number(2, "the Unicode table"); c != 0xFFFF; c = in.number(2, "the Unicode table")) {
            single &= c != 0xFFFE;
            if (single) {
                cells.put(c, cell);
            }
        }
    }

    /** The same in UTF-8, with the bytes FE and FF. */
    private void readUtf8(int cell) throws BadFontException {
        int start = in.position();
        int b = in.number(1, "the Unicode table");
        while (b < 0xFE) {
            b = in.number(1, "the Unicode table");
        }
        String characters = new String(in.bytes, start, in.position() - 1 - start, UTF_8);
        if (characters.getBytes(UTF_8).length != in.position() - 1 - start) {
            throw in.fault("the Unicode table's entry for glyph " + cell + " is not UTF-8");
        }
        characters.codePoints().forEach(codePoint -> cells.put(codePoint, cell));
        while (b != 0xFF) {
            b = in.number(1, "the Unicode table");
        }
    }

    private BitmapFont font(int start, int width, int height, int cellBytes, boolean unicode) throws BadFontException {
        int rowBytes = (width + 7) / 8;
        Integer capital = cells.get((int) 'H');
        int ascent = capital == null ? 0 : inkRows(start + capital * cellBytes, rowBytes, height);
        ascent = ascent == 0 ? height - height / 4 : ascent;
        Glyph.Metrics metrics = new Glyph.Metrics(0, ascent, width, height, width);
        Map<Integer, Glyph> glyphs = new HashMap<>();
        cells.forEach(
                (code, cell) -> glyphs.put(code, Glyph.packed(metrics, in.bytes, start + cell * cellBytes, rowBytes)));
        // Without a table, the console takes a font to be laid out as the PC's own.
        return FontFiles.font(
                in.name, ascent, height - ascent, unicode ? glyphs : CharacterSet.toUnicode(glyphs, "IBM-CP437"));
    }

    /** The format has no baseline, so we take the rows down to the last one of an H. */
    private int inkRows(int start, int rowBytes, int height) {
        int end = rowBytes * height;
        while (end > 0 && in.bytes[start + end - 1] == 0) {
            end--;
        }
        return (end + rowBytes - 1) / rowBytes;
    }
}
