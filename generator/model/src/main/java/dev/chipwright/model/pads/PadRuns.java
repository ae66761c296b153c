package dev.chipwright.model.pads;

import dev.chipwright.model.Pads.Bump;
import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.text.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Folds pads into runs. The result depends on the pads alone, not on how a spec cut them. */
public final class PadRuns {
    private PadRuns() {}

    /** The runs that give exactly these pads, in their order. A gap in the numbers ends a run. */
    public static List<PadRun> fold(List<Pad> pads) {
        List<PadRun> runs = new ArrayList<>();
        int start = 0;
        while (start < pads.size()) {
            PadRun run = longestFrom(pads, start);
            // Any two like-named pads make a run, so a pair gives its second pad up to a longer run that starts there.
            if (run.count() == 2 && longestFrom(pads, start + 1).count() > 2) {
                run = single(pads.get(start));
            }
            runs.add(run);
            start += run.count();
        }
        return List.copyOf(runs);
    }

    private static PadRun longestFrom(List<Pad> pads, int start) {
        Pad first = pads.get(start);
        if (start + 1 == pads.size()) {
            return single(first);
        }
        Pad second = pads.get(start + 1);
        BigDecimal dx = Numbers.trim(second.x().subtract(first.x()));
        BigDecimal dy = Numbers.trim(second.y().subtract(first.y()));
        for (int nameStep = -1; nameStep <= 1; nameStep++) {
            int end = start;
            while (end + 1 < pads.size() && continues(pads.get(end), pads.get(end + 1), dx, dy, nameStep)) {
                end++;
            }
            if (end > start) {
                return new PadRun(first, pads.get(end), dx, dy, nameStep);
            }
        }
        return single(first);
    }

    private static boolean continues(Pad pad, Pad next, BigDecimal dx, BigDecimal dy, int nameStep) {
        return next.number() == pad.number() + 1
                && pad.x().add(dx).compareTo(next.x()) == 0
                && pad.y().add(dy).compareTo(next.y()) == 0
                && PadName.follows(pad.name(), next.name(), nameStep)
                && pad.role() == next.role()
                && sameBump(pad, next)
                && pad.about().assumed() == next.about().assumed();
    }

    /** A record's own equals is linked on first use, which would add a twentieth to the time that generating takes. */
    private static boolean sameBump(Pad a, Pad b) {
        if (a.bump().isEmpty() || b.bump().isEmpty()) {
            return a.bump().isEmpty() && b.bump().isEmpty();
        }
        Bump first = a.bump().get();
        Bump second = b.bump().get();
        return first.width().compareTo(second.width()) == 0 && first.height().compareTo(second.height()) == 0;
    }

    private static PadRun single(Pad pad) {
        return new PadRun(pad, pad, BigDecimal.ZERO, BigDecimal.ZERO, 0);
    }

    /** Whether a table would print the same row for both. */
    public static boolean sameRow(Pad a, Pad b) {
        return a.name().equals(b.name()) && samePlace(a, b);
    }

    public static boolean samePlace(Pad a, Pad b) {
        return a.x().compareTo(b.x()) == 0 && a.y().compareTo(b.y()) == 0;
    }
}
