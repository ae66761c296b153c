package dev.chipwright.model;

import java.util.List;

/**
 * A typed expression over a spec's own names. It is evaluated left to right; {@code &&}, {@code ||}, {@code ?:} and
 * {@code pick} evaluate only what they need. To read an unknown value, divide by zero or pick outside the list makes
 * the whole result unknown. Whole numbers are 64 bits wide. Equal trees are equal, wherever they were written.
 */
public sealed interface Expr {
    Type type();

    /** A whole number serves as a condition (not 0) and as a real; a condition serves as the whole number 0 or 1. */
    enum Type {
        BOOL,
        INT,
        REAL
    }

    /** A whole number. */
    record Whole(long value) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** A number with a decimal point. */
    record Real(double value) implements Expr {
        @Override
        public Type type() {
            return Type.REAL;
        }
    }

    /** The value of a register, strap, quantity or parameter. */
    record Name(String id, Scope scope, Type type) implements Expr {}

    /** What a name stands for. The parameters are {@code first} and {@code count} of a partial display. */
    enum Scope {
        REGISTER,
        STRAP,
        QUANTITY,
        PARAMETER
    }

    /** Bits {@code high} down to {@code low} of a register or strap, all of which must be known. */
    record Bits(Name of, int high, int low) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }
    }

    /** An operator or function with its operands. */
    record Apply(Op op, List<Expr> operands, Type type) implements Expr {
        public Apply {
            operands = List.copyOf(operands);
        }
    }

    /** The operators and functions. {@code DIVIDE} is always real; {@code PICK} takes an index, then the choices. */
    enum Op {
        CHOOSE("?:"),
        OR("||"),
        AND("&&"),
        NOT("!"),
        EQUAL("=="),
        NOT_EQUAL("!="),
        LESS("<"),
        AT_MOST("<="),
        GREATER(">"),
        AT_LEAST(">="),
        BIT_OR("|"),
        BIT_XOR("^"),
        BIT_AND("&"),
        SHIFT_LEFT("<<"),
        SHIFT_RIGHT(">>"),
        ADD("+"),
        SUBTRACT("-"),
        MULTIPLY("*"),
        DIVIDE("/"),
        REMAINDER("%"),
        NEGATE("-"),
        MIN("min"),
        MAX("max"),
        ABS("abs"),
        FLOOR("floor"),
        PICK("pick");

        private final String symbol;

        Op(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }
    }

    /** The names that this expression mentions itself, in order, each once. */
    default List<Name> names() {
        if (this instanceof Apply apply) {
            return apply.operands().stream()
                    .flatMap(operand -> operand.names().stream())
                    .distinct()
                    .toList();
        }
        if (this instanceof Bits bits) {
            return List.of(bits.of());
        }
        return this instanceof Name name ? List.of(name) : List.of();
    }
}
