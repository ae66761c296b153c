package dev.chipwright.model.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Nearest {
    /** Bounds the time that a file full of long, misspelt names can take. Real names need far fewer. */
    private static final int MOST_STEPS = 100_000;

    private Nearest() {}

    /** The known word that is fewest edits away in any letter case, and then starts most alike. Empty if none is close. */
    public static Optional<String> to(String word, Collection<String> known) {
        String wanted = word.toLowerCase(Locale.ROOT);
        String best = null;
        int bestStart = 0;
        int allowed = Math.max(1, word.length() / 3);
        long steps = 0;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - word.length()) > allowed) {
                continue;
            }
            String lower = candidate.toLowerCase(Locale.ROOT);
            int start = 0;
            while (start < Math.min(wanted.length(), lower.length()) && wanted.charAt(start) == lower.charAt(start)) {
                start++;
            }
            steps += start + (long) (wanted.length() - start) * (lower.length() - start);
            if (steps > MOST_STEPS) {
                break;
            }
            int distance = distance(wanted.substring(start), lower.substring(start), allowed + 1);
            // Any one letter is one edit from any other, which says nothing.
            boolean close = distance <= allowed && distance < Math.max(word.length(), candidate.length());
            if (close && (best == null || distance < allowed || start > bestStart)) {
                best = candidate;
                bestStart = start;
                allowed = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Counts insertions, deletions, changes and swaps of neighbours, and gives up at {@code bound}. */
    private static int distance(String a, String b, int bound) {
        int[] older = new int[b.length() + 1];
        int[] previous = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(previous, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least >= bound) {
                return bound;
            }
            int[] spare = older;
            older = previous;
            previous = row;
            row = spare;
        }
        return previous[b.length()];
    }
}
