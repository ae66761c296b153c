package dev.chipwright.porting.padtable;

import dev.chipwright.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A line of a pasted table that holds something, and what it is taken for.
 *
 * @param clean the text without typography and markup
 * @param entries the pads of a row
 */
record Line(int number, String text, String clean, Kind kind, List<Layout.Entry> entries) {
    private static final int LONGEST_ROW = 1000;
    private static final Pattern RULE = Pattern.compile("[-=_+|:;,*\"\\s\\u2500-\\u257f]*");
    private static final Pattern PAGE_NUMBER = Pattern.compile("(?i)\\b\\d++ *+(of|/) *+\\d++\\b");

    /** A broken row looks like a row, but cannot be read as one. */
    enum Kind {
        HEADER,
        ROW,
        BROKEN_ROW,
        TEXT
    }

    /** Every line but the blank ones and the rules of a table. A header holds until the next. */
    static List<Line> scan(Source source) {
        List<Line> lines = new ArrayList<>();
        Layout layout = Layout.USUAL;
        int number = 0;
        for (String text : source.text().lines().toList()) {
            number++;
            String clean = Cells.clean(text);
            if (RULE.matcher(clean).matches()) {
                continue;
            }
            boolean fits = clean.length() <= LONGEST_ROW;
            List<Layout.Entry> entries = fits ? layout.entries(clean) : List.of();
            Optional<Layout> header = fits && entries.isEmpty() ? Layout.ofHeader(clean) : Optional.empty();
            layout = header.orElse(layout);
            Kind kind = entries.isEmpty() ? Kind.TEXT : Kind.ROW;
            if (header.isPresent()) {
                kind = Kind.HEADER;
            } else if (entries.isEmpty() && (!fits || looksLikeRow(clean))) {
                kind = Kind.BROKEN_ROW;
            }
            lines.add(new Line(number, text, clean, kind, entries));
        }
        return lines;
    }

    /** Whether the line starts with this pad number and goes on with a name, as a row does that lost its position. */
    boolean startsLikeRow(int pad) {
        List<String> words = Cells.fragments(clean);
        return words.size() > 1
                && words.get(0).matches("0*" + pad)
                && !PAGE_NUMBER.matcher(clean).find();
    }

    private static boolean looksLikeRow(String clean) {
        List<String> words = Cells.fragments(clean);
        int size = words.size();
        if (size < 3 || PAGE_NUMBER.matcher(clean).find()) {
            return false;
        }
        boolean numbered = words.get(0).chars().allMatch(Character::isDigit)
                && words.stream().skip(1).anyMatch(Lengths::isNumber);
        return numbered
                || (size <= 4 && Lengths.isNumber(words.get(size - 1)) && Lengths.isNumber(words.get(size - 2)));
    }
}
