package dev.chipwright.model.text;

import java.util.Locale;

/** Makes text from a file safe to print: nothing in it can move the cursor, set a colour or reorder a line. */
public final class SafeText {
    private SafeText() {}

    /** One line: a tab or line break becomes a space, and any other control character a visible escape. */
    public static String line(String text) {
        return escape(text, false);
    }

    /** The same, but line breaks stay. */
    public static String lines(String text) {
        return escape(text, true);
    }

    /**
     * Whether a character acts on the terminal or hides, and shows nothing of its own. That includes
     * the noncharacters, such as U+FFFF, which XML forbids.
     */
    public static boolean isControl(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                || (codePoint & 0xFFFE) == 0xFFFE
                || (codePoint >= 0xFDD0 && codePoint <= 0xFDEF);
    }

    private static String escape(String text, boolean keepLines) {
        StringBuilder safe = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\n' || c == '\t') {
                safe.append(c == '\n' && keepLines ? '\n' : ' ');
            } else if (isControl(c)) {
                safe.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                safe.appendCodePoint(c);
            }
        }
        return safe.toString();
    }
}
