package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Pads;
import dev.chipwright.model.Position;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.text.Numbers;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every pad lies on the die, in a place of its own, and no segment or common has two pads. */
final class PadPlaces {
    private PadPlaces() {}

    static void check(Chip chip, Report report) {
        // A slip in a run misplaces all its pads, in every variant, and is reported once.
        Set<Position> reported = new HashSet<>();
        chip.pads().ifPresent(pads -> pads.variants().forEach(variant -> check(pads, variant, reported, report)));
    }

    private static void check(Pads die, Pads.Variant variant, Set<Position> reported, Report report) {
        BigDecimal right = Numbers.trim(die.dieWidth().multiply(new BigDecimal("0.5")));
        BigDecimal top = Numbers.trim(die.dieHeight().multiply(new BigDecimal("0.5")));
        Map<List<BigDecimal>, Pads.Pad> byPlace = new HashMap<>();
        Map<String, Pads.Pad> byName = new HashMap<>();
        for (Pads.Pad pad : variant.pads()) {
            Position at = pad.about().position();
            Pads.Pad below = byPlace.putIfAbsent(List.of(pad.x(), pad.y()), pad);
            boolean drives = pad.role() == Pads.Role.SEGMENT || pad.role() == Pads.Role.COMMON;
            Pads.Pad namesake = drives ? byName.putIfAbsent(pad.name(), pad) : null;
            if (pad.x().abs().compareTo(right) > 0 || pad.y().abs().compareTo(top) > 0) {
                if (reported.add(at)) {
                    report.error(
                            Code.PAD_OFF_DIE,
                            at,
                            describe(pad) + " is off the die, which ends at x " + right.toPlainString() + " and y "
                                    + top.toPlainString() + " on each side of its centre",
                            "Check the signs of 'dx' and 'dy', and the size of the die.");
                }
            } else if (below != null && reported.add(at)) {
                report.error(
                        Code.PAD_REPEATED,
                        at,
                        describe(pad) + " lies on pad " + below.number(),
                        below.about().position().equals(at) ? "Give the run its step, 'dx' or 'dy'." : "");
            } else if (namesake != null && reported.add(at)) {
                String message = "pads " + namesake.number() + " and " + pad.number() + " are both " + pad.name();
                report.warning(Code.PAD_REPEATED, at, message, "");
            }
        }
    }

    private static String describe(Pads.Pad pad) {
        return "pad " + pad.number() + " at (" + pad.x().toPlainString() + ", "
                + pad.y().toPlainString() + ")";
    }
}
