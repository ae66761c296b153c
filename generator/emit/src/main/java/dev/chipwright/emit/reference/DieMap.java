package dev.chipwright.emit.reference;

import dev.chipwright.emit.render.Templates;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Pads;

/** Draws a die to scale as SVG. */
public final class DieMap {
    private DieMap() {}

    /**
     * The drawing for one value of the strap or register that chooses the pad table; 0 where nothing chooses.
     *
     * @throws IllegalArgumentException if the chip has no such pad table
     */
    public static String svg(Chip chip, int variant) {
        Pads.Variant table = chip.pads()
                .flatMap(pads -> pads.variant(variant))
                .orElseThrow(() -> new IllegalArgumentException(chip.name() + " has no pad table " + variant));
        return svg(Die.of(chip, chip.pads().orElseThrow(), table));
    }

    static String svg(Die die) {
        return Templates.render("reference/die.svg.ftlx", die);
    }
}
