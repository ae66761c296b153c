package dev.chipwright.runtime.font;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;

/**
 * Glyphs of one size, by Unicode code point. A font is immutable, and any number of threads may use it.
 *
 * <pre>{@code
 * BitmapFont font = BitmapFont.load(Path.of("/usr/share/consolefonts/Uni2-Terminus16.psf.gz"));
 * frame.text(0, 0, "Hello", TextStyle.of(font));
 * }</pre>
 */
public final class BitmapFont {
    private static final Map<Integer, BitmapFont> LARGE = new ConcurrentHashMap<>();

    private final String name;
    private final int ascent;
    private final int descent;
    private final IntFunction<Optional<Glyph>> glyphs;

    BitmapFont(String name, int ascent, int descent, IntFunction<Optional<Glyph>> glyphs) {
        this.name = name;
        this.ascent = ascent;
        this.descent = descent;
        this.glyphs = glyphs;
    }

    /**
     * The built-in font with cells of 6 x 8 dots. It has Latin-1, Latin Extended-A, modern Greek and Cyrillic, the euro
     * sign, dashes, quotes and arrows.
     */
    public static BitmapFont small() {
        return SmallFont.FONT;
    }

    /**
     * The built-in font for headings and big figures, which has the characters of {@link #small()}. It is proportional,
     * but all digits have one width. Its edges are smooth on gray and colour glass.
     *
     * @param lineHeight from 12 to 256 dots; capitals and digits are about 0.6 times as high
     */
    public static BitmapFont large(int lineHeight) {
        if (lineHeight < LargeFont.MIN_SIZE || lineHeight > LargeFont.MAX_SIZE) {
            throw new IllegalArgumentException("The large font's line is " + LargeFont.MIN_SIZE + ".."
                    + LargeFont.MAX_SIZE + " dots high, not " + lineHeight + ".");
        }
        return LARGE.computeIfAbsent(lineHeight, LargeFont::of);
    }

    /**
     * Reads a BDF, PCF or PSF file, gzipped or not. Its content tells which it is.
     *
     * @throws BadFontException if it is none of these, is damaged, or is larger than 32 MB when unpacked
     * @throws IOException if it cannot be read
     */
    public static BitmapFont load(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder, not a font");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return load(in, file.toString());
        }
    }

    /**
     * Reads a font as {@link #load(Path)} does, from a stream that stays open.
     *
     * @param name what to call the font, also in the message of an exception
     */
    public static BitmapFont load(InputStream in, String name) throws IOException {
        Objects.requireNonNull(name, "name");
        return FontFiles.read(Objects.requireNonNull(in, () -> "The stream of " + name + " is null."), name);
    }

    /**
     * A font of your own glyphs.
     *
     * @param ascent the rows of a line above the baseline, at most 1,024
     * @param descent the rows below it, at most 1,024
     * @param glyphs gives the glyph of a code point if there is one. It is asked when the glyph is first needed, on
     *     whichever thread that is, and its answer is kept.
     */
    public static BitmapFont of(String name, int ascent, int descent, IntFunction<Optional<Glyph>> glyphs) {
        if (!isLine(ascent, descent)) {
            throw new IllegalArgumentException(
                    "Cannot make the font " + name + ": " + lineFault(ascent, descent) + ".");
        }
        Objects.requireNonNull(glyphs, "glyphs");
        Map<Integer, Optional<Glyph>> known = new ConcurrentHashMap<>();
        return new BitmapFont(Objects.requireNonNull(name, "name"), ascent, descent, codePoint -> {
            Optional<Glyph> glyph = known.getOrDefault(codePoint, Optional.empty());
            return glyph.isPresent() ? glyph : known.computeIfAbsent(codePoint, glyphs::apply);
        });
    }

    static boolean isLine(int ascent, int descent) {
        return Math.abs((long) ascent) <= Glyph.MAX_SIZE
                && Math.abs((long) descent) <= Glyph.MAX_SIZE
                && ascent + descent > 0;
    }

    static String lineFault(int ascent, int descent) {
        return "an ascent of " + ascent + " and a descent of " + descent
                + " leave a line no height, or are past the limit of " + Glyph.MAX_SIZE + " dots";
    }

    /**
     * A font that takes from another whatever this one lacks. Both stand on one baseline, and a line is high enough for
     * either.
     */
    public BitmapFont withFallback(BitmapFont fallback) {
        return new BitmapFont(
                name + ", " + fallback.name,
                Math.max(ascent, fallback.ascent),
                Math.max(descent, fallback.descent),
                codePoint -> glyphs.apply(codePoint).or(() -> fallback.glyphs.apply(codePoint)));
    }

    /** The rows of a line above the baseline. */
    public int ascent() {
        return ascent;
    }

    /** The rows of a line below the baseline. */
    public int descent() {
        return descent;
    }

    /** The rows of a line. */
    public int lineHeight() {
        return ascent + descent;
    }

    /** Whether this font or a fallback has a glyph for a code point. */
    public boolean has(int codePoint) {
        return glyphs.apply(codePoint).isPresent();
    }

    /**
     * What is drawn for a code point. One that the font lacks gives a box, except that a tab or any kind of space gives
     * a plain space, and an accent gives nothing. Characters that only steer layout, such as a soft hyphen, give
     * nothing.
     */
    public Glyph glyph(int codePoint) {
        int type = Character.getType(codePoint);
        boolean variationSelector = codePoint >= 0xFE00 && codePoint <= 0xFE0F;
        if (type == Character.FORMAT || variationSelector || codePoint == '\r') {
            return Glyph.NOTHING;
        }
        Optional<Glyph> own = glyphs.apply(codePoint == '\t' ? ' ' : codePoint);
        if (own.isPresent()) {
            return own.get();
        }
        if (type == Character.NON_SPACING_MARK) {
            return Glyph.NOTHING;
        }
        int advance = Math.max(4, glyphs.apply('0').map(Glyph::advance).orElse(lineHeight() / 2));
        return Character.isSpaceChar(codePoint) || codePoint == '\t'
                ? glyphs.apply(' ').orElseGet(() -> Glyph.blank(advance))
                : box(advance);
    }

    private Glyph box(int advance) {
        int width = advance - 1;
        int height = Math.max(3, ascent <= SmallFont.HEIGHT ? ascent : ascent * 4 / 5);
        byte[] dots = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                dots[y * width + x] = (byte) (x == 0 || y == 0 || x == width - 1 || y == height - 1 ? Glyph.FULL : 0);
            }
        }
        return Glyph.of(0, height, width, height, advance, dots);
    }

    /** The font's name, which for a file is its path. */
    @Override
    public String toString() {
        return name;
    }
}
