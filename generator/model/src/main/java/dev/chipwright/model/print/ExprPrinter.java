package dev.chipwright.model.print;

import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Variable;
import dev.chipwright.model.text.Numbers;
import java.util.List;

/** Writes an expression with no more brackets than it needs. It reads back as an equal tree. */
public final class ExprPrinter {
    private ExprPrinter() {}

    public static String print(Expr expr) {
        return print(expr, Precedence.CHOICE);
    }

    /** What an effect writes: its register, or the slice if that is only a part. */
    public static String target(Command.Effect effect, Variable register) {
        return effect.mask() == register.mask() ? register.id() : slice(register.id(), effect.high(), effect.low());
    }

    /** {@code EV[5:0]}, or {@code EV[5]} for one bit. */
    public static String slice(String id, int high, int low) {
        return id + "[" + high + (high == low ? "" : ":" + low) + "]";
    }

    private static String print(Expr expr, int context) {
        if (expr instanceof Expr.Whole whole) {
            return String.valueOf(whole.value());
        }
        if (expr instanceof Expr.Real real) {
            String number = Numbers.format(real.value());
            return number.contains(".") ? number : number + ".0";
        }
        if (expr instanceof Expr.Name name) {
            return name.id();
        }
        if (expr instanceof Expr.Bits bits) {
            return slice(bits.of().id(), bits.high(), bits.low());
        }
        Expr.Apply apply = (Expr.Apply) expr;
        int level = Precedence.of(apply.op());
        String text = operation(apply.op().symbol(), apply.operands(), level);
        return level < context ? "(" + text + ")" : text;
    }

    private static String operation(String symbol, List<Expr> operands, int level) {
        Expr first = operands.get(0);
        return switch (level) {
            case Precedence.CALL ->
                symbol + "("
                        + String.join(
                                ", ", operands.stream().map(ExprPrinter::print).toList()) + ")";
            case Precedence.UNARY -> symbol + print(first, level);
            case Precedence.CHOICE ->
                print(first, level + 1) + " ? " + print(operands.get(1)) + " : " + print(operands.get(2));
            default ->
                print(first, level == Precedence.COMPARISON ? level + 1 : level) + " " + symbol + " "
                        + print(operands.get(1), level + 1);
        };
    }
}
