package dev.chipwright.runtime.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.util.Iterator;
import java.util.List;

/** The lines of a BDF file that hold something, as words. A fault is reported with the file's name and the line. */
final class BdfLines {
    private static final String UTF_8_MARK = "\357\273\277";
    private static final int MAX_LINE = 65_536;
    private static final int MAX_QUOTED = 24;

    private final String name;
    private final Iterator<String> lines;
    private int number;
    private List<String> words = List.of();

    /** The format is ASCII, but an editor may have saved it with a byte-order mark, or as UTF-16. */
    BdfLines(byte[] bytes, String name) {
        boolean wide = FontFiles.starts(bytes, "\377\376") || FontFiles.starts(bytes, "\376\377");
        int start = FontFiles.starts(bytes, UTF_8_MARK) ? UTF_8_MARK.length() : 0;
        this.name = name;
        this.lines = new String(bytes, start, bytes.length - start, wide ? UTF_16 : ISO_8859_1)
                .lines()
                .iterator();
    }

    /** Moves to the next line, and returns its first word. At the end of the file, that is empty. */
    String next() throws BadFontException {
        while (lines.hasNext()) {
            number++;
            String line = lines.next();
            if (line.length() > MAX_LINE) {
                throw fault("the line is longer than the limit of " + MAX_LINE + " characters");
            }
            words = Drawings.words(line);
            if (!words.isEmpty() && !words.get(0).equals("COMMENT")) {
                return words.get(0);
            }
        }
        return "";
    }

    /** The number of values that follow the line's first word. */
    int valueCount() {
        return words.size() - 1;
    }

    /** A value of the line, counted from 1, without its quotes. It is empty if the line has fewer. */
    String text(int index) {
        return index < words.size() ? words.get(index).replace("\"", "") : "";
    }

    int number(int index) throws BadFontException {
        if (index > valueCount()) {
            throw fault(words.get(0) + " has too few numbers");
        }
        try {
            return Integer.parseInt(text(index));
        } catch (NumberFormatException e) {
            throw fault(words.get(0) + " needs a whole number, not " + quote(words.get(index)));
        }
    }

    BadFontException fault(String cause) {
        return new BadFontException(name + ":" + number + ": " + cause);
    }

    /** A word of the file in a form that is safe to print. */
    static String quote(String word) {
        String start = word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word;
        return "'" + start.replaceAll("[^ -~]", "?") + "'";
    }
}
