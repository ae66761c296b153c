package dev.chipwright.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The die and its pads, in micrometres from its centre. Lengths have no trailing zeros, so that equal ones are equal.
 *
 * @param selectedBy the strap or register that chooses the variant
 * @param variants whole tables in rising order of value; a single one, of value 0, where nothing chooses
 * @param inheritedFrom the extended chip whose die this is, if the spec says nothing of its own pads
 */
public record Pads(
        BigDecimal dieWidth,
        BigDecimal dieHeight,
        Optional<String> selectedBy,
        List<Variant> variants,
        Optional<String> inheritedFrom,
        About about) {
    /** Every pad, in order of number, for one value of the selector. */
    public record Variant(int value, List<Pad> pads) {
        public Variant {
            pads = List.copyOf(pads);
        }
    }

    /** One pad. Its {@code about} is that of the run that lists it. */
    public record Pad(
            int number, String name, BigDecimal x, BigDecimal y, Role role, Optional<Bump> bump, About about) {}

    /** The size of a pad's bump. */
    public record Bump(BigDecimal width, BigDecimal height) {}

    /** What a pin is for. */
    public enum Role {
        SEGMENT,
        COMMON,
        ICON,
        BUS,
        STRAP,
        SUPPLY,
        GROUND,
        LCD_SUPPLY,
        CLOCK,
        TEST,
        UNUSED,
        OTHER
    }

    public Pads {
        variants = List.copyOf(variants);
    }

    public Optional<Variant> variant(int value) {
        return variants.stream().filter(v -> v.value() == value).findFirst();
    }
}
