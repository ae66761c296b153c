package dev.chipwright.model.print;

import dev.chipwright.model.Expr;

/** How tightly the operators bind: one table for the parser and the printer. */
public final class Precedence {
    public static final int CHOICE = 0;
    public static final int COMPARISON = 3;
    public static final int UNARY = 10;
    public static final int CALL = 11;

    private Precedence() {}

    /** Higher binds tighter. Binary operators lie between {@link #CHOICE} and {@link #UNARY}. */
    public static int of(Expr.Op op) {
        return switch (op) {
            case CHOOSE -> CHOICE;
            case OR -> 1;
            case AND -> 2;
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> COMPARISON;
            case BIT_OR -> 4;
            case BIT_XOR -> 5;
            case BIT_AND -> 6;
            case SHIFT_LEFT, SHIFT_RIGHT -> 7;
            case ADD, SUBTRACT -> 8;
            case MULTIPLY, DIVIDE, REMAINDER -> 9;
            case NOT, NEGATE -> UNARY;
            case MIN, MAX, ABS, FLOOR, PICK -> CALL;
        };
    }
}
