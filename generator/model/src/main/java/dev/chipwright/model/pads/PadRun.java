package dev.chipwright.model.pads;

import dev.chipwright.model.Pads.Pad;
import java.math.BigDecimal;

/**
 * Pads with consecutive numbers and even spacing that have one name, or names that count up or down by one. They share
 * their role, their bump and whether they are assumed.
 *
 * @param dx the step in x from one pad to the next; 0 for a single pad
 * @param nameStep 1 or -1 where the names count, 0 where all pads have the name of the first
 */
public record PadRun(Pad first, Pad last, BigDecimal dx, BigDecimal dy, int nameStep) {
    public int count() {
        return last.number() - first.number() + 1;
    }

    /** {@code SEG} for {@code SEG0..SEG101}; the whole name where the names do not count. */
    public String namePrefix() {
        return nameStep == 0 ? first.name() : PadName.of(first.name()).prefix();
    }

    /** The number in the first name where the names count; otherwise -1. */
    public int firstIndex() {
        return nameStep == 0 ? -1 : PadName.of(first.name()).index();
    }

    /** {@code 12..113}, or {@code 12} for a single pad. */
    public String numbers() {
        return count() == 1 ? Integer.toString(first.number()) : first.number() + ".." + last.number();
    }

    /** {@code SEG0..SEG101}, or {@code VSS}. */
    public String names() {
        return nameStep == 0 ? first.name() : first.name() + ".." + last.name();
    }
}
