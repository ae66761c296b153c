package dev.chipwright.decoder.capture;

import dev.chipwright.decoder.text.Comments;
import dev.chipwright.decoder.text.Format;
import dev.chipwright.decoder.text.Line;
import dev.chipwright.decoder.text.Malformed;
import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.Traffic;
import java.util.List;
import java.util.regex.Pattern;

/** Command bytes as people paste them: in hex, in any usual spelling, or as the table of an assembler. */
final class ByteListFormat implements Format {
    static final String SEPARATORS = ",;{}[]()";

    /** What may stand before the bytes. A name that is no byte keeps {@code A1 = mirror} from passing. */
    private static final Pattern DECLARATION =
            Pattern.compile("^\\s*+(?!\\p{XDigit}{2}[hH]?\\b)[A-Za-z_][\\w\\s\\[\\]*:<>.()+,]*+="
                    + "|^\\s*+(?:(?!\\p{XDigit}{2}:)\\w++:\\s*+)?+(?:\\.(?i:db|byte)|(?i:db)(?=\\s++\\w{2,3}[hH]\\b)|(?i:defb|fcb))\\s"
                    + "|^\\s*+(?!\\p{XDigit}++:)\\w++:\\s*+$");

    private static final Pattern BARE_HEX = Pattern.compile("\\p{XDigit}{2}|0?\\p{XDigit}{2}[hH]|\\$\\p{XDigit}{2}");

    private final Traffic traffic;
    private final Comments comments = new Comments();

    /** Whether some bytes are marked as hex and none is plainly hex without a mark, so that 20 could be decimal. */
    private final boolean ambiguous;

    ByteListFormat(List<Line> sample, Traffic traffic) {
        this.traffic = traffic;
        var sampled = new Comments();
        boolean prefixed = false;
        boolean letters = false;
        for (Line line : sample) {
            for (String word : PlainText.split(withoutRemark(withoutDeclaration(sampled.strip(line))), SEPARATORS)) {
                prefixed |= PlainText.startsWith(word, "0x") || isBinary(word);
                letters |= word.length() == 2 && PlainText.digits(word, 16) >= 0 && PlainText.digits(word, 10) < 0;
            }
        }
        this.ambiguous = prefixed && !letters;
    }

    static boolean isBareHex(String word) {
        return word.length() <= 4 && BARE_HEX.matcher(word).matches();
    }

    static String withoutDeclaration(String code) {
        return DECLARATION.matcher(code).replaceFirst("");
    }

    /** A semicolon parts bytes, but starts an assembler's comment unless bytes of the same spelling follow it. */
    static String withoutRemark(String code) {
        int semicolon = code.indexOf(';');
        if (semicolon < 0) {
            return code;
        }
        List<String> before = PlainText.split(code.substring(0, semicolon), SEPARATORS);
        String spelling = before.isEmpty() ? "" : spelling(before.get(before.size() - 1));
        boolean bytesFollow = PlainText.split(code.substring(semicolon), SEPARATORS).stream()
                .allMatch(word -> !spelling.isEmpty() && spelling(word).equals(spelling));
        return bytesFollow ? code : code.substring(0, semicolon);
    }

    private static String spelling(String word) {
        if (PlainText.startsWith(word, "0x") || isBinary(word)) {
            return "0x";
        }
        return !isBareHex(word) ? "" : word.length() == 2 ? "bare" : word.startsWith("$") ? "$" : "h";
    }

    private static boolean isBinary(String word) {
        return word.length() > 2
                && PlainText.startsWith(word, "0b")
                && PlainText.digits(word, 2, word.length(), 2) >= 0;
    }

    @Override
    public void read(Line line) {
        String text = comments.strip(line);

        String code = withoutRemark(withoutDeclaration(text));
        List<Integer> bytes =
                PlainText.split(code, SEPARATORS).stream().map(this::value).toList();
        traffic.at(line.number(), Double.NaN);
        int semicolon = code.indexOf(" ;");
        if (semicolon >= 0
                && code.indexOf(';', semicolon + 2) < 0
                && !code.substring(semicolon + 2).isBlank()) {
            traffic.assumed("What follows the semicolon is taken as bytes. If it is a comment, start it with #.");
        }
        bytes.forEach(traffic::listed);
    }

    private int value(String literal) {
        boolean unsigned = literal.length() > 1 && (literal.endsWith("u") || literal.endsWith("U"));
        String word = unsigned ? literal.substring(0, literal.length() - 1) : literal;
        int number = isBinary(word)
                ? PlainText.digits(word, 2, word.length(), 2)
                : ambiguous ? PlainText.digits(word, 10) : -1;
        if (number < 0) {
            return PlainText.hexByte(word);
        }
        if (!isBinary(word) && number >= 8 && word.startsWith("0")) {
            throw new Malformed(word, "could be hex, octal or decimal; write it with 0x");
        }
        if (!isBinary(word) && number >= 10 && word.length() == 2) {
            throw new Malformed(word, "could be hex or decimal among bytes written with 0x; write it with 0x too");
        }
        if (number > 0xFF) {
            throw new Malformed(word, "does not fit in a byte");
        }
        return number;
    }

    @Override
    public void end() {
        if (comments.openSince() > 0) {
            traffic.at(comments.openSince(), Double.NaN);
            traffic.malformed("the comment that starts here never ends");
        }
    }
}
