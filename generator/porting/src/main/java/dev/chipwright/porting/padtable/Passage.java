package dev.chipwright.porting.padtable;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A piece of a pasted text, and what it is taken for. Most are a whole line. A line that holds pads and something else
 * is several passages, and a pad with a line for each cell is one.
 *
 * @param number the line on which it starts
 * @param text the passage as it is quoted to the user
 * @param clean the text without typography and markup
 * @param entries the pads of a row
 */
record Passage(int number, String text, String clean, Kind kind, List<ColumnOrder.Entry> entries) {
    private static final Pattern PLAIN_WORD = Pattern.compile("\\p{L}\\p{Ll}++[.:]?");
    private static final Pattern UNIT = Pattern.compile("(?i)[u\\u03bcmn]m|mils?|inch(es)?");

    /** What a passage is. */
    enum Kind {
        HEADER,
        ROW,
        /** It looks like a row, but cannot be read as one. */
        BROKEN_ROW,
        /** A name and a position without a pad number, as an alignment mark has. */
        MARK,
        TEXT
    }

    /** What a line is that has no pads and is no header. */
    static Kind kindOfLine(String clean) {
        List<String> words = LineCutter.fragments(clean);
        int size = words.size();
        if (size < 3 || Footers.isFooter(clean)) {
            return Kind.TEXT;
        }
        if (size <= 4 && Lengths.isNumber(words.get(size - 1)) && Lengths.isNumber(words.get(size - 2))) {
            return size == 3 && Character.isLetter(clean.strip().charAt(0)) ? Kind.MARK : Kind.BROKEN_ROW;
        }
        boolean numbered = words.get(0).chars().allMatch(Character::isDigit)
                && words.stream().skip(1).anyMatch(Lengths::isNumber);
        boolean prose = words.stream().filter(PLAIN_WORD.asMatchPredicate()).count() >= 2;
        return numbered && !prose ? Kind.BROKEN_ROW : Kind.TEXT;
    }

    /** What stands beside the pads of a line. A bare number or unit may belong to them, so it cannot be skipped. */
    static Kind kindBesidePads(String clean) {
        List<String> words = LineCutter.fragments(clean);
        if (words.stream()
                .allMatch(word -> Lengths.isNumber(word) || UNIT.matcher(word).matches())) {
            return Kind.BROKEN_ROW;
        }
        if (words.size() > 3 && IntStream.range(0, words.size()).anyMatch(at -> isNameAndPosition(words, at))) {
            return Kind.BROKEN_ROW;
        }
        Kind kind = kindOfLine(clean);
        boolean numbered = words.get(0).chars().anyMatch(Character::isDigit) && words.size() == 4;
        return kind != Kind.BROKEN_ROW || numbered || Lengths.isNumber(words.get(0)) ? kind : Kind.TEXT;
    }

    /** Whether the cells from an index on are a name that is no plain word, and two numbers. */
    static boolean isNameAndPosition(List<String> cells, int at) {
        return at + 2 < cells.size()
                && cells.get(at).chars().anyMatch(Character::isUpperCase)
                && !PLAIN_WORD.matcher(cells.get(at)).matches()
                && Lengths.isNumber(cells.get(at + 1))
                && Lengths.isNumber(cells.get(at + 2));
    }

    /** The number that the passage starts with if more follows, as in a row that lost its position. */
    OptionalInt leadingNumber() {
        List<String> words = LineCutter.fragments(clean);
        return words.size() > 1 && words.get(0).matches("\\d{1,9}") && !Footers.isFooter(clean)
                ? OptionalInt.of(Integer.parseInt(words.get(0)))
                : OptionalInt.empty();
    }
}
