package dev.chipwright.model.text;

/** Classes of characters that, unlike those of {@link Character}, end with ASCII. */
public final class Ascii {
    private Ascii() {}

    public static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isLetterOrDigit(int c) {
        return isLetter(c) || isDigit(c);
    }

    /** A letter, a digit or an underscore. */
    public static boolean isWordPart(int c) {
        return isLetterOrDigit(c) || c == '_';
    }
}
