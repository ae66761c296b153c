package dev.chipwright.model.pads;

import dev.chipwright.model.text.Ascii;

/**
 * A pad's name, split before the number that ends it.
 *
 * @param index the number, or -1 where the name cannot count: it has no number, or one with a leading zero
 */
public record PadName(String prefix, int index) {
    private static final int MAX_DIGITS = 6;

    public static PadName of(String name) {
        int start = name.length();
        while (start > 0 && Ascii.isDigit(name.charAt(start - 1))) {
            start--;
        }
        int digits = name.length() - start;
        boolean counts = start > 0 && digits > 0 && digits <= MAX_DIGITS && (digits == 1 || name.charAt(start) != '0');
        return counts
                ? new PadName(name.substring(0, start), Integer.parseInt(name.substring(start)))
                : new PadName(name, -1);
    }

    /** Whether {@code next} is {@code name} (step 0), or {@code name} with its number moved by {@code step}. */
    public static boolean follows(String name, String next, int step) {
        if (step == 0) {
            return name.equals(next);
        }
        PadName from = of(name);
        PadName to = of(next);
        return from.index >= 0 && to.index >= 0 && from.prefix.equals(to.prefix) && to.index - from.index == step;
    }
}
