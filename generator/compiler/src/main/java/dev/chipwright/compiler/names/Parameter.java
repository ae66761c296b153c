package dev.chipwright.compiler.names;

import dev.chipwright.model.Pattern;
import dev.chipwright.model.Range;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * What one Java value stands for: bits {@code high} down to {@code low} of a variable, moved down to bit 0.
 *
 * @param range the numbers that occur in a valid value of the variable; for an enum, its lowest and highest code
 */
public record Parameter(String name, Kind kind, Variable variable, int high, int low, Range range) {

    /** The Java type. A part of a variable is always a number. */
    public enum Kind {
        BOOLEAN,
        INT,
        ENUM
    }

    /** The whole of a variable. */
    public static Parameter of(Variable variable) {
        return slice(variable, variable.bits() - 1, 0, true);
    }

    /**
     * One parameter for each stretch of bits in {@code mask}, the highest first.
     *
     * @param implied the bits that the command sets by itself; with them, low bits can be the whole value
     */
    static List<Parameter> of(Variable variable, int mask, int implied) {
        List<Parameter> parameters = new ArrayList<>();
        int rest = mask;
        while (rest != 0) {
            int high = 31 - Integer.numberOfLeadingZeros(rest);
            int low = high + 1 - Integer.numberOfLeadingZeros(~(rest << (31 - high)));
            boolean complete = low == 0 && rest == mask && (mask | implied) == variable.mask();
            parameters.add(slice(variable, high, low, complete));
            rest &= (1 << low) - 1;
        }
        return parameters;
    }

    public int width() {
        return high - low + 1;
    }

    /** Whether this is all of its variable. */
    public boolean isWhole() {
        return width() == variable.bits();
    }

    /** Whether a field of the pattern carries bits of this parameter. */
    public boolean holds(Pattern.Field field) {
        return field.variable().equals(variable.id()) && field.high() <= high && field.low() >= low;
    }

    /** This parameter's part of a value of its variable. */
    public int partOf(int value) {
        return (value >> low) & ((1 << width()) - 1);
    }

    /** {@code boolean}, {@code int} or the enum's simple name. */
    public String typeName() {
        return switch (kind) {
            case BOOLEAN -> "boolean";
            case INT -> "int";
            case ENUM -> JavaNames.enumType(variable);
        };
    }

    /** As the datasheet writes it: {@code EV}, {@code X[7:4]} or {@code AC[2]}. */
    public String mnemonic() {
        if (isWhole()) {
            return variable.id();
        }
        return variable.id() + "[" + high + (high == low ? "" : ":" + low) + "]";
    }

    private static Parameter slice(Variable variable, int high, int low, boolean complete) {
        boolean top = high == variable.bits() - 1;
        Kind kind = Kind.INT;
        if (top && low == 0 && variable.isFlag()) {
            kind = Kind.BOOLEAN;
        } else if (top && low == 0 && !variable.values().isEmpty()) {
            kind = Kind.ENUM;
        }
        String suffix;
        if (complete) {
            suffix = "";
        } else if (top || low == 0) {
            suffix = top ? "High" : "Low";
        } else {
            suffix = high == low ? "Bit" + high : "Bits" + high + "To" + low;
        }
        return new Parameter(
                JavaNames.member(variable) + suffix, kind, variable, high, low, range(variable, high, low));
    }

    private static Range range(Variable variable, int high, int low) {
        List<Variable.NamedValue> values = variable.values();
        int min = values.isEmpty() ? variable.range().min() : values.get(0).value();
        int max = values.isEmpty()
                ? variable.range().max()
                : values.get(values.size() - 1).value();
        int ones = (1 << (high - low + 1)) - 1;
        boolean carries = min >> (high + 1) != max >> (high + 1);
        return carries ? new Range(0, ones) : new Range((min >> low) & ones, (max >> low) & ones);
    }
}
