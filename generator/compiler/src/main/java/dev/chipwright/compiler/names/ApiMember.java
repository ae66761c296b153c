package dev.chipwright.compiler.names;

import dev.chipwright.model.Position;
import java.util.List;

/**
 * A public type, constant or method of the generated Java that depends on the spec. Types are written without their
 * package, and without the chip's name: {@code Chip}, {@code Chip.Bias}, {@code Command.SetBias}, {@code
 * Sequence.Extended}, {@code Registers}.
 *
 * @param owner the type that declares or inherits it; empty for a top-level type
 * @param type a method's return type or a constant's type; empty for a type or constructor
 * @param origin the item that it comes from, in words: {@code command "set bias"}
 */
public record ApiMember(
        String owner,
        Kind kind,
        String name,
        List<String> parameterTypes,
        String type,
        String origin,
        Position position) {

    /** A constructor is named {@code new}. */
    public enum Kind {
        TYPE,
        CONSTANT,
        CONSTRUCTOR,
        METHOD
    }

    public ApiMember {
        parameterTypes = List.copyOf(parameterTypes);
    }

    /** All that a caller depends on. A client compiles while every signature that it uses is still there. */
    public String signature() {
        boolean callable = kind == Kind.METHOD || kind == Kind.CONSTRUCTOR;
        return (owner.isEmpty() ? "" : owner + ".")
                + name
                + (callable ? "(" + String.join(", ", parameterTypes) + ")" : "")
                + (type.isEmpty() ? "" : ": " + type);
    }
}
