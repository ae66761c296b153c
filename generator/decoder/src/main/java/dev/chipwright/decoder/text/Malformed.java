package dev.chipwright.decoder.text;

/** Abandons a line that cannot be read. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    public Malformed(String message) {
        // A wrong file has one on every line, and nobody reads their stack traces.
        super(message, null, false, false);
    }

    /** Quotes the offending text before what is wrong with it. */
    public Malformed(String text, String problem) {
        this("'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "' " + problem);
    }
}
