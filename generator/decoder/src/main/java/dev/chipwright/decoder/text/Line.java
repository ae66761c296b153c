package dev.chipwright.decoder.text;

/**
 * A line, or a piece of a very long one.
 *
 * @param first whether the line begins here
 * @param last whether it ends here
 */
public record Line(long number, String text, boolean first, boolean last) {
    /** The text, for a format whose lines are short. */
    public String whole() {
        if (!first || !last) {
            throw new Malformed("the line is longer than " + Lines.PIECE + " characters");
        }
        return text;
    }
}
