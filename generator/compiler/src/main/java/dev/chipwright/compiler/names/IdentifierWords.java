package dev.chipwright.compiler.names;

import dev.chipwright.model.text.Ascii;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Any text as words of lower-case ASCII letters and digits: at least one, and the first starts with a letter. */
final class IdentifierWords {
    /** Keeps the name of a nested class's file within what file systems allow. */
    private static final int MAX_LETTERS = 64;

    private final List<String> words;

    private IdentifierWords(List<String> words) {
        this.words = words;
    }

    static IdentifierWords of(String text) {

        char[] ascii = spellSigns(Normalizer.normalize(text, Normalizer.Form.NFKD));
        int start = 0;
        while (start < ascii.length && !Ascii.isLetterOrDigit(ascii[start])) {
            start++;
        }
        List<String> words = new ArrayList<>();
        if (start < ascii.length && Ascii.isDigit(ascii[start])) {
            start = spellLeadingNumber(ascii, start, words);
        }
        split(ascii, start, words);
        if (words.isEmpty()) {
            text.codePoints().limit(MAX_LETTERS).forEach(c -> words.add(codePoint(c)));
        }
        return new IdentifierWords(words.isEmpty() ? List.of("unnamed") : shortened(words));
    }

    /** These words without a first word, where what is left can start an identifier. */
    IdentifierWords without(String first) {
        if (words.size() < 2 || !words.get(0).equals(first)) {
            return this;
        }
        return of(String.join(" ", words.subList(1, words.size())));
    }

    String upperCamel() {
        return camel(words);
    }

    String lowerCamel() {
        return words.get(0).charAt(0) + upperCamel().substring(1);
    }

    String upperSnake() {
        return String.join("_", words).toUpperCase(Locale.ROOT);
    }

    private static String camel(List<String> words) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            // Keeps "1 23" apart from "12 3".
            if (Ascii.isDigit(word.charAt(0)) && Ascii.isDigit(name.charAt(name.length() - 1))) {
                name.append('_');
            }
            name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
        }
        return name.toString();
    }

    /** Spells {@code 12}, {@code 1.5} or {@code 1/9}, and returns where it ends. */
    private static int spellLeadingNumber(char[] text, int start, List<String> words) {
        String whole = digits(text, start);
        words.addAll(NumberWords.whole(whole));
        int end = start + whole.length();
        String rest = end < text.length && (text[end] == '.' || text[end] == '/') ? digits(text, end + 1) : "";
        if (rest.isEmpty()) {
            return end;
        }
        if (text[end] == '.') {
            words.add("point");
            words.addAll(NumberWords.digitByDigit(rest));
        } else {
            words.add(NumberWords.part(whole, rest));
        }
        return end + 1 + rest.length();
    }

    private static String digits(char[] text, int start) {
        int end = start;
        while (end < text.length && Ascii.isDigit(text[end])) {
            end++;
        }
        return new String(text, start, end - start);
    }

    /** Splits at punctuation and at the hump of {@code powerDown}, but not at that of a unit such as {@code kHz}. */
    private static void split(char[] text, int from, List<String> words) {
        int start = from;
        for (int i = from; i <= text.length; i++) {
            boolean separator = i == text.length || !Ascii.isLetterOrDigit(text[i]);
            boolean hump = !separator
                    && i - start >= 2
                    && text[i] >= 'A'
                    && text[i] <= 'Z'
                    && text[i - 1] >= 'a'
                    && (i - start > 2 || !Ascii.isDigit(text[i - 2]));
            if (separator || hump) {
                if (i > start) {
                    words.add(new String(text, start, i - start).toLowerCase(Locale.ROOT));
                }
                start = separator ? i + 1 : i;
            }
        }
    }

    private static char[] spellSigns(String decomposed) {
        StringBuilder ascii = new StringBuilder();
        for (int i = 0; i < decomposed.length(); i += Character.charCount(decomposed.codePointAt(i))) {
            int c = decomposed.codePointAt(i);
            boolean sign = (c == '-' || c == 0x2212)
                    && (i == 0 || !Character.isLetterOrDigit(decomposed.charAt(i - 1)))
                    && i + 1 < decomposed.length()
                    && Ascii.isDigit(decomposed.charAt(i + 1));
            ascii.append(sign ? " minus " : transliterate(c));
        }
        return ascii.toString().toCharArray();
    }

    private static String transliterate(int c) {
        return switch (c) {
            case '+' -> " plus ";
            case '%' -> " percent ";
            case 0xB0 -> " deg ";
            case 0xB1 -> " plus minus ";
            case 0xD7 -> "x";
            case 0xDF -> "ss";
            case 0x3A9 -> " ohm ";
            case 0x3B1 -> " alpha ";
            case 0x3BC -> "u";
            case 0x2044 -> "/";
            default -> {
                if (c < 0x80) {
                    yield String.valueOf((char) c);
                }
                // Fixed blocks and not Character.isLetter, whose answer depends on the JDK's Unicode version.
                if (c >= 0x300 && c <= 0x36F) {
                    yield "";
                }
                boolean punctuation = c < 0xC0 || (c >= 0x2000 && c <= 0x206F) || c == 0x2212;
                yield punctuation ? " " : " " + codePoint(c) + " ";
            }
        };
    }

    private static String codePoint(int c) {
        return "u" + Integer.toHexString(c);
    }

    private static List<String> shortened(List<String> words) {
        List<String> kept = new ArrayList<>();
        int room = MAX_LETTERS;
        for (int i = 0; i < words.size() && room > 0; i++) {
            String word = words.get(i);
            kept.add(word.substring(0, Math.min(room, word.length())));
            room -= word.length();
        }
        return List.copyOf(kept);
    }
}
