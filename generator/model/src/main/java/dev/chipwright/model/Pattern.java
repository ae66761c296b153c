package dev.chipwright.model;

import java.util.List;

/**
 * The bits of a command or status, byte by byte. Bits that are neither fixed nor in a field do not matter.
 */
public record Pattern(List<Octet> bytes) {
    /** One byte: the bits of {@code fixedMask} are those of {@code fixedBits}. Fields run from D7 down. */
    public record Octet(int fixedMask, int fixedBits, List<Field> fields) {
        public Octet {
            fields = List.copyOf(fields);
        }

        public boolean matches(int value) {
            return (value & fixedMask) == fixedBits;
        }
    }

    /**
     * Bits {@code high} down to {@code low} of a variable, with bit {@code low} at bit {@code shift} of the byte.
     *
     * @param inverted whether the byte holds the opposite of those bits; only in a status
     */
    public record Field(String variable, int high, int low, int shift, boolean inverted) {
        public int width() {
            return high - low + 1;
        }

        /** The variable's bits that this field carries. */
        public int variableMask() {
            return ((1 << width()) - 1) << low;
        }
    }

    public Pattern {
        bytes = List.copyOf(bytes);
    }

    public List<Field> fields() {
        return bytes.stream().flatMap(octet -> octet.fields().stream()).toList();
    }

    /** The variables that have a field here, in order, each once. */
    public List<String> variables() {
        return fields().stream().map(Field::variable).distinct().toList();
    }

    /** The bits of a variable that this pattern carries. */
    public int maskOf(String variable) {
        int mask = 0;
        for (Octet octet : bytes) {
            for (Field field : octet.fields()) {
                mask |= field.variable().equals(variable) ? field.variableMask() : 0;
            }
        }
        return mask;
    }
}
