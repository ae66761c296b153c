package dev.chipwright.compiler.names;

import java.util.ArrayList;
import java.util.List;

/** Numbers in English, for the start of an identifier. */
final class NumberWords {
    private static final List<String> UNITS = List.of(("zero one two three four five six seven eight nine ten eleven"
                    + " twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen")
            .split(" "));
    private static final List<String> TENS =
            List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
    private static final List<String> PARTS =
            List.of("half third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" "));

    private NumberWords() {}

    /** A run of digits as a number, or digit by digit where it is very long or starts with a zero. */
    static List<String> whole(String digits) {
        if (digits.length() > 6 || digits.startsWith("0")) {
            return digitByDigit(digits);
        }
        List<String> words = new ArrayList<>();
        spell(Integer.parseInt(digits), words);
        return words;
    }

    static List<String> digitByDigit(String digits) {
        return digits.chars().mapToObj(digit -> UNITS.get(digit - '0')).toList();
    }

    /** The denominator of a fraction: a word up to twelfths, which covers every bias, and digits beyond. */
    static String part(String numerator, String denominator) {
        int parts = denominator.length() > 2 || denominator.startsWith("0") ? 0 : Integer.parseInt(denominator);
        if (parts < 2 || parts - 2 >= PARTS.size()) {
            return denominator;
        }
        if (numerator.equals("1")) {
            return PARTS.get(parts - 2);
        }
        return parts == 2 ? "halves" : PARTS.get(parts - 2) + "s";
    }

    private static void spell(int number, List<String> words) {
        if (number >= 100) {
            int unit = number >= 1000 ? 1000 : 100;
            spell(number / unit, words);
            words.add(unit == 1000 ? "thousand" : "hundred");
            spell(number % unit, words);
        } else if (number >= 20) {
            words.add(TENS.get(number / 10 - 2));
            spell(number % 10, words);
        } else if (number > 0) {
            words.add(UNITS.get(number));
        }
    }
}
