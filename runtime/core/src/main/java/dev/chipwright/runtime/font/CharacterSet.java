package dev.chipwright.runtime.font;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Takes the codes of a font that is not in Unicode, such as one in KOI8-R, to code points. */
final class CharacterSet {
    /** X11 numbers these sets' characters as their EUC encodings do, but without the high bit of each byte. */
    private static final Map<String, String> TWO_BYTE_SETS =
            Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR");

    private static final int HIGH_BITS = 0x8080;
    private static final int ASCII_CODES = 128;

    private CharacterSet() {}

    /**
     * Glyphs by code point. Of a standard set that this JVM lacks, only ASCII is kept. The codes of any other set, such
     * as that of a font of icons, count as code points.
     *
     * @param set the name as X11 writes it: the registry, a hyphen and the encoding
     */
    static Map<Integer, Glyph> toUnicode(Map<Integer, Glyph> glyphs, String set) {
        String upper = set.toUpperCase(Locale.ROOT);
        String twoByte = TWO_BYTE_SETS.get(upper.replaceFirst("[.-].*", ""));
        Optional<String> javaName = twoByte != null ? Optional.of(twoByte) : javaName(upper);
        if (javaName.isEmpty()) {
            return glyphs;
        }
        boolean known = Charset.isSupported(javaName.get());
        Charset charset = Charset.forName(known ? javaName.get() : "US-ASCII");
        Map<Integer, Glyph> unicode = new HashMap<>();
        glyphs.forEach((number, glyph) -> {
            int code = twoByte != null && number >= ASCII_CODES ? number | HIGH_BITS : number;
            byte[] bytes = code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
            String text = new String(bytes, charset);
            if (code <= 0xFFFF && text.length() == 1 && text.charAt(0) != '\uFFFD') {
                unicode.put((int) text.charAt(0), glyph);
            }
        });
        return unicode;
    }

    private static Optional<String> javaName(String set) {
        // Many fonts that call themselves ISO8859-1 go on past 255 in Unicode, with which that set agrees.
        if (set.matches("ISO8859-([2-9]|1[0-6])|KOI8-[RU]")) {
            return Optional.of(set.replace("ISO", "ISO-"));
        }
        if (set.matches("(MICROSOFT|IBM)-CP\\d{3,4}")) {
            return Optional.of(set.substring(set.indexOf("CP")));
        }
        if (set.startsWith("JISX0201")) {
            return Optional.of("JIS_X0201");
        }
        return set.startsWith("BIG5") ? Optional.of("Big5") : Optional.empty();
    }
}
