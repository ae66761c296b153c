package dev.chipwright.runtime.spi.builder;

import dev.chipwright.runtime.spi.Formula;
import dev.chipwright.runtime.spi.VariableSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes a register or a strap. */
public final class VariableBuilder {
    private final String mnemonic;
    private final int bits;
    private final boolean strap;
    private String name;
    private int min;
    private int max;
    private List<Integer> values = List.of();
    private @Nullable Formula initial;

    VariableBuilder(String mnemonic, int bits, boolean strap) {
        this.mnemonic = mnemonic;
        this.bits = bits;
        this.strap = strap;
        name = mnemonic;
        max = (1 << bits) - 1;
    }

    /** Gives its name in words. */
    public VariableBuilder named(String words) {
        name = words;
        return this;
    }

    /** Limits its valid values to a range, with both ends. */
    public VariableBuilder range(int lowest, int highest) {
        min = lowest;
        max = highest;
        return this;
    }

    /** Limits its valid values to these, in rising order. */
    public VariableBuilder values(int... valid) {
        values = ChipBuilder.list(valid);
        return this;
    }

    /** Gives a register's value after a hardware reset, or a strap's default. */
    public VariableBuilder initially(Formula value) {
        initial = value;
        return this;
    }

    VariableSpec build() {
        return new VariableSpec(mnemonic, name, strap, bits, min, max, values, initial);
    }
}
