package dev.chipwright.model;

import java.util.List;
import java.util.Optional;

/**
 * A register, a strap, or a flag that only the status byte has.
 *
 * @param id the datasheet's mnemonic, such as {@code EV}
 * @param name its name in words, such as {@code volume}; the mnemonic where the spec gives none
 * @param values the named values in rising order; where there are any, no other value is valid
 * @param initial a register's value after a hardware reset (over straps only; empty if unknown), a strap's default,
 *     or what a status flag reads on an idle chip
 */
public record Variable(
        Kind kind,
        String id,
        String name,
        int bits,
        Range range,
        List<NamedValue> values,
        Optional<Expr> initial,
        About about) {
    /** What holds the value. */
    public enum Kind {
        REGISTER,
        STRAP,
        STATUS
    }

    /** A code and its name. Codes that mean the same share a name. */
    public record NamedValue(int value, String name, Position position) {}

    public Variable {
        values = List.copyOf(values);
    }

    /** All of this variable's bits, set. */
    public int mask() {
        return (1 << bits) - 1;
    }

    /** Whether this is a plain yes or no: one bit, with no named values. */
    public boolean isFlag() {
        return bits == 1 && values.isEmpty();
    }

    public boolean accepts(long value) {
        return range.contains(value) && (values.isEmpty() || nameOf(value).isPresent());
    }

    public Optional<String> nameOf(long value) {
        for (NamedValue named : values) {
            if (named.value() == value) {
                return Optional.of(named.name());
            }
        }
        return Optional.empty();
    }
}
