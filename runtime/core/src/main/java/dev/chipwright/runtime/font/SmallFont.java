package dev.chipwright.runtime.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The small built-in font: glyphs of 5 x 8 dots, the last row for descenders, in cells of 6 x 8. */
final class SmallFont {
    static final int HEIGHT = 8;

    private static final Glyph.Metrics METRICS = new Glyph.Metrics(0, HEIGHT - 1, 5, HEIGHT, 6);

    /** A drawing has a byte for each row, with the leftmost dot in the highest bit. */
    private static final Drawings<byte[]> DRAWINGS = read();

    static final BitmapFont FONT = BitmapFont.of(
            "small", HEIGHT - 1, 1, codePoint -> DRAWINGS.glyph(codePoint, SmallFont::glyph, SmallFont::marked));

    private SmallFont() {}

    private static Glyph glyph(byte[] rows) {
        return Glyph.packed(METRICS, rows, 0, 1);
    }

    private static Optional<Glyph> marked(byte[] base, Drawings.Mark<byte[]> mark) {
        boolean roomForIt = mark.isAbove() ? (base[0] | base[1]) == 0 : base[HEIGHT - 1] == 0;
        byte[] rows = base.clone();
        for (int y = 0; y < HEIGHT; y++) {
            rows[y] |= mark.drawing()[y];
        }
        return roomForIt ? Optional.of(glyph(rows)) : Optional.empty();
    }

    private static Drawings<byte[]> read() {
        Map<String, byte[]> drawings = new HashMap<>();
        List<List<String>> lines = Drawings.read("small.txt");
        for (int band = 0; band < lines.size(); band += 1 + HEIGHT) {
            List<String> names = lines.get(band);
            for (int i = 0; i < names.size(); i++) {
                byte[] rows = new byte[HEIGHT];
                for (int y = 0; y < HEIGHT; y++) {
                    String dots = lines.get(band + 1 + y).get(i);
                    for (int x = 0; x < dots.length(); x++) {
                        rows[y] |= (byte) (dots.charAt(x) == '#' ? 0x80 >> x : 0);
                    }
                }
                drawings.put(Drawings.name(names.get(i)), rows);
            }
        }
        return new Drawings<>(drawings);
    }
}
