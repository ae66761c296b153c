package dev.chipwright.decoder.capture;

/**
 * A line, or a piece of a very long one.
 *
 * @param first whether the line begins here
 * @param last whether it ends here
 */
record Line(long number, String text, boolean first, boolean last) {
    /** The text, for a format whose lines are short. */
    String whole() {
        if (!first || !last) {
            throw new Malformed("the line is longer than " + Lines.PIECE + " characters");
        }
        return text;
    }
}
