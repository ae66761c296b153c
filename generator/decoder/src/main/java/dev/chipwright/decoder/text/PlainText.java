package dev.chipwright.decoder.text;

import java.util.ArrayList;
import java.util.List;

/** Splitting and digits, without regular expressions, since every byte of a capture passes through here. */
public final class PlainText {
    private static final int LONGEST_NUMBER = 32;

    private PlainText() {}

    /** The words between white space and {@code separators}. */
    public static List<String> split(String text, String separators) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (Character.isWhitespace(c) || separators.indexOf(c) >= 0) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    /** The value of ASCII digits, or -1 if there are none, or others, or the value is too large for an int. */
    public static int digits(String text, int from, int to, int radix) {
        if (to <= from || to - from > LONGEST_NUMBER) {
            return -1;
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            int digit = c < 0x80 ? Character.digit(c, radix) : -1;
            value = value * radix + digit;
            if (digit < 0 || value > Integer.MAX_VALUE) {
                return -1;
            }
        }
        return (int) value;
    }

    public static int digits(String text, int radix) {
        return digits(text, 0, text.length(), radix);
    }

    public static boolean startsWith(String text, String prefix) {
        return text.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    /** A byte written {@code AE}, {@code 0xAE}, {@code $AE} or {@code AEh}. */
    public static int hexByte(String word) {
        int length = word.length();
        int value;
        if (startsWith(word, "0x")) {
            value = digits(word, 2, length, 16);
        } else if (word.startsWith("$")) {
            value = digits(word, 1, length, 16);
        } else if (word.endsWith("h") || word.endsWith("H")) {
            value = digits(word, 0, length - 1, 16);
        } else {
            // 0040 could as well be two bytes.
            value = length <= 2 ? digits(word, 16) : -1;
        }
        if (value < 0 || value > 0xFF) {
            throw new Malformed(word, "is not a byte in hex, such as AE");
        }
        return value;
    }
}
