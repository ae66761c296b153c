package dev.chipwright.decoder.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An argument of a call.
 *
 * @param keyword the parameter that it names, as in Python, or empty
 * @param spelling as written, without spaces and with macros unexpanded
 */
record Argument(String keyword, String spelling, Value value) {
    private static final Pattern KEYWORD = Pattern.compile("(\\w++)=(?!=)");

    static Argument of(Node node, Value value) {
        Matcher keyword = KEYWORD.matcher(node.text());
        return keyword.lookingAt()
                ? new Argument(keyword.group(1), node.text().substring(keyword.end()), value)
                : new Argument("", node.text(), value);
    }

    /** Whether it is a number that is written as counts, lengths and flags are. */
    boolean isCount() {
        return (value instanceof Value.Whole whole && whole.decimal()) || spelling.matches("(?i)true|false|low|high");
    }
}
