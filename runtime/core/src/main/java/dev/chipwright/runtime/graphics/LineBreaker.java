package dev.chipwright.runtime.graphics;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Divides a text into the lines that a box shows: wrapped and cut as a style asks. */
final class LineBreaker {
    private static final String SOFT_HYPHEN = "\u00AD";
    private static final char ZERO_WIDTH_SPACE = '\u200B';
    private static final char ELLIPSIS = '…';

    private final TextStyle style;
    private final Lettering lettering;
    private final long width;

    LineBreaker(TextStyle style, long width) {
        this.style = style;
        this.lettering = style.lettering;
        this.width = width;
    }

    /** At least one line, and at most {@code maxLines}. */
    List<String> lines(CharSequence text, int maxLines) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs(text)) {
            if (style.wrap) {
                wrap(paragraph, lines);
            } else {
                lines.add(paragraph);
            }
        }
        List<String> shown = lines.subList(0, Math.min(lines.size(), maxLines));
        boolean more = !lines.stream().skip(shown.size()).allMatch(String::isBlank);
        for (int i = 0; style.ellipsis && i < shown.size(); i++) {
            String line = shown.get(i);
            if ((more && i == shown.size() - 1) || !fits(line.stripTrailing())) {
                shown.set(i, withEllipsis(line));
            }
        }
        return shown;
    }

    /** The composed text between the line breaks that it has itself. */
    static List<String> paragraphs(CharSequence text) {
        return List.of(Lettering.composed(text).toString().replace("\r", "").split("\n", -1));
    }

    private void wrap(String text, List<String> lines) {
        BitSet breaks = breaks(text);
        int start = 0;
        do {
            int end = fitting(text, start, width);
            // Spaces at the end of a line take no room.
            while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
                end++;
            }
            int chosen = end;
            while (chosen > start && !(breaks.get(chosen) && fits(line(text, start, chosen)))) {
                chosen--;
            }
            end = chosen > start || text.isEmpty() ? chosen : Math.max(end, Lettering.next(text, start));
            lines.add(line(text, start, end));
            start = end;
        } while (start < text.length());
    }

    /** The indexes at which a line may end. */
    private static BitSet breaks(String text) {
        BitSet breaks = new BitSet();
        BreakIterator iterator = BreakIterator.getLineInstance(Locale.ROOT);
        iterator.setText(text);
        for (int at = iterator.first(); at != BreakIterator.DONE; at = iterator.next()) {
            breaks.set(at);
        }
        // The JDK's rules pass over these two, which exist only to allow a break.
        for (int i = 0; i < text.length(); i++) {
            if (text.startsWith(SOFT_HYPHEN, i) || text.charAt(i) == ZERO_WIDTH_SPACE) {
                breaks.set(i + 1);
            }
        }
        return breaks;
    }

    /** A soft hyphen shows where a line is broken at it. */
    private static String line(String text, int start, int end) {
        String line = text.substring(start, end).stripTrailing();
        return line.replace(SOFT_HYPHEN, "") + (end < text.length() && line.endsWith(SOFT_HYPHEN) ? "-" : "");
    }

    private String withEllipsis(String line) {
        String dots = lettering.font().has(ELLIPSIS) ? String.valueOf(ELLIPSIS) : "...";
        int end = fitting(line, 0, width - lettering.width(dots, 0, dots.length()));
        while (end > 0 && " \t.,".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(0, end) + dots;
    }

    private boolean fits(String line) {
        return lettering.width(line, 0, line.length()) <= width;
    }

    /** The end of the longest run of characters from {@code start} that fits in some room. */
    private int fitting(String text, int start, long room) {
        long used = 0;
        for (int at = start; at < text.length(); at = Lettering.next(text, at)) {
            used += lettering.advance(text.codePointAt(at));
            if (used > room) {
                return at;
            }
        }
        return text.length();
    }
}
