package dev.chipwright.decoder.capture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Command bytes as people paste them: a list in hex, or an array or a start-up function from source code. */
final class PastedFormat implements Format {
    private static final String SEPARATORS = ",;{}[]()";

    /** A declaration up to its equals sign. It starts with a name, which keeps {@code A1 = mirror} from passing. */
    private static final Pattern DECLARATION =
            Pattern.compile("^\\s*+(?!\\p{XDigit}{2}[hH]?\\b)[A-Za-z_][\\w\\s\\[\\]*:<>.()+,]*+=");

    private static final Pattern TYPE = Pattern.compile(
            "\\(\\s*+(?:byte|u?int8_t|u8|(?:unsigned )?char)\\s*+\\)|new (?:byte|int)\\s*+\\[]|byte(?:s|array)\\(");
    private static final Pattern CONDITIONAL = Pattern.compile("\\s*+#(?:if|ifdef|ifndef|elif|else)\\b");
    private static final Pattern DEFINE = Pattern.compile("\\s*+#define\\s++(\\w{1,80}+)\\s++(.{1,200}+)");
    private static final int MOST_CONSTANTS = 10_000;
    private static final Pattern NAME = Pattern.compile("(?!\\p{XDigit}{2}[hH]$)[A-Za-z_]\\w*+");
    private static final Pattern BYTE_STRING = Pattern.compile("b?+([\"'])((?:\\\\x\\p{XDigit}{2})++)\\1");
    private static final Pattern OTHER_TABLE =
            Pattern.compile("Time ?\\[s]|start_time|Packet ID", Pattern.CASE_INSENSITIVE);

    /** What digits without a prefix mean. */
    private enum Plain {
        HEX,
        DECIMAL,
        AMBIGUOUS
    }

    private final Traffic traffic;
    private final Comments comments = new Comments();
    private final Plain plain;

    /** The text of each {@code #define}, or "" for a name with two meanings, as under {@code #ifdef}. */
    private final Map<String, String> constants = new HashMap<>();

    private boolean inArray;

    PastedFormat(List<Line> sample, Traffic traffic) {
        this.traffic = traffic;
        this.plain = plain(sample);
        if (plain == Plain.DECIMAL) {
            traffic.note("Read as source code: a number without 0x is decimal.");
        }
    }

    private static Plain plain(List<Line> sample) {
        var comments = new Comments();
        boolean array = false;
        boolean prefixed = false;
        boolean letters = false;
        for (Line line : sample) {
            String code = comments.strip(line);
            array |= code.contains("{")
                    || code.contains("[")
                    || Statements.commandArgument(code).isPresent();
            for (String word : words(code)) {
                prefixed |= hasPrefix(word);
                letters |= word.length() == 2 && PlainText.digits(word, 16) >= 0 && PlainText.digits(word, 10) < 0;
            }
        }
        if (array && !letters) {
            return Plain.DECIMAL;
        }
        return prefixed && !letters ? Plain.AMBIGUOUS : Plain.HEX;
    }

    private static boolean hasPrefix(String word) {
        return PlainText.startsWith(word, "0x") || isBinary(word);
    }

    private static boolean isBinary(String word) {
        return word.length() > 2
                && PlainText.startsWith(word, "0b")
                && PlainText.digits(word, 2, word.length(), 2) >= 0;
    }

    private static List<String> words(String code) {
        String values = code.indexOf('=') < 0 ? code : DECLARATION.matcher(code).replaceFirst("");
        if (values.indexOf('(') >= 0 || values.indexOf('[') >= 0) {
            values = TYPE.matcher(values).replaceAll(" ");
        }
        return PlainText.split(values, SEPARATORS);
    }

    @Override
    public void read(Line line) {
        if (inArray
                && comments.openSince() == 0
                && CONDITIONAL.matcher(line.text()).lookingAt()) {
            throw new Malformed(line.text().strip(), "chooses between bytes; keep only those that are compiled");
        }
        if (comments.openSince() == 0 && line.first()) {
            define(line.text());
        }
        String code = comments.strip(line);
        inArray = (inArray || code.contains("{")) && !code.contains("}");
        if (OTHER_TABLE.matcher(code).find()) {
            throw new Malformed("the header lacks columns that the export of an SPI or I2C analyser has");
        }
        List<Integer> bytes = bytes(code);
        traffic.at(line.number(), Double.NaN);
        for (int value : bytes) {
            traffic.command(value);
        }
    }

    private void define(String line) {
        Matcher define = DEFINE.matcher(line);
        if (define.lookingAt() && constants.size() < MOST_CONSTANTS) {
            String text = new Comments().strip(new Line(1, define.group(2), true, true));
            constants.merge(define.group(1), String.join(" ", words(text)), (a, b) -> a.equals(b) ? a : "");
        }
    }

    private List<Integer> bytes(String code) {
        Optional<String> argument = Statements.commandArgument(code);
        if (argument.isPresent()) {
            List<Integer> bytes = values(argument.get(), Plain.DECIMAL);
            if (bytes.size() != 1) {
                throw new Malformed(code.strip(), "does not send one byte");
            }
            return bytes;
        }
        return Statements.sendsNothing(code) ? List.of() : values(code, plain);
    }

    private List<Integer> values(String code, Plain digits) {
        List<Integer> bytes = new ArrayList<>();
        // Outside source code, a bar may as well stand between two bytes.
        boolean source = digits == Plain.DECIMAL;
        boolean joined = false;
        for (String word : words(source ? code.replace("|", " | ") : code)) {
            Matcher string = BYTE_STRING.matcher(word);
            if (source && word.equals("|") && !joined && !bytes.isEmpty()) {
                joined = true;
            } else if (!joined && string.matches()) {
                PlainText.split(string.group(2), "\\x").forEach(hex -> bytes.add(PlainText.hexByte(hex)));
            } else {
                int value = source && constants.containsKey(word) ? constant(word) : value(word, digits);
                bytes.add(joined ? bytes.remove(bytes.size() - 1) | value : value);
                joined = false;
            }
        }
        if (joined) {
            throw new Malformed("|", "needs its second value on the same line");
        }
        return bytes;
    }

    private int constant(String name) {
        String text = constants.getOrDefault(name, "");
        if (text.isEmpty() || PlainText.digits(text, 0, 1, 10) < 0 || text.contains(" ") || text.contains("|")) {
            throw new Malformed(name, "is not defined as one number; write its value");
        }
        return value(text, Plain.DECIMAL);
    }

    private static int value(String literal, Plain plain) {
        boolean unsigned = literal.length() > 1 && (literal.endsWith("u") || literal.endsWith("U"));
        String word = unsigned ? literal.substring(0, literal.length() - 1) : literal;
        if (isBinary(word)) {
            return inByte(word, PlainText.digits(word, 2, word.length(), 2));
        }
        int decimal = PlainText.digits(word, 10);
        if (plain == Plain.DECIMAL && NAME.matcher(word).matches()) {
            throw new Malformed(literal, "is not a byte; write its value, or paste its #define above it");
        }
        if (decimal < 0 || plain == Plain.HEX) {
            return PlainText.hexByte(word);
        }
        if (decimal >= 8 && word.startsWith("0")) {
            throw new Malformed(word, "could be hex, octal or decimal; write it with 0x");
        }
        if (decimal >= 10 && word.length() == 2 && plain == Plain.AMBIGUOUS) {
            throw new Malformed(word, "could be hex or decimal among bytes written with 0x; write it with 0x too");
        }
        return inByte(word, decimal);
    }

    private static int inByte(String word, int value) {
        if (value > 0xFF) {
            throw new Malformed(word, "does not fit in a byte");
        }
        return value;
    }

    @Override
    public void end() {
        if (comments.openSince() > 0) {
            traffic.at(comments.openSince(), Double.NaN);
            traffic.malformed("the comment that starts here never ends");
        }
    }
}
