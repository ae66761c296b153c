package dev.chipwright.emit.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.chipwright.model.Expr;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Translates a spec's expressions to Java over the runtime's {@code Values v}, with the spec's 64-bit arithmetic. */
final class Formulas {
    /** In order of numeric promotion. */
    private enum Type {
        BOOLEAN,
        INT,
        LONG,
        DOUBLE
    }

    /** How tightly Java's operators bind. Those of bits always stand in parentheses, where readers expect them. */
    private enum Level {
        CHOICE,
        OR,
        AND,
        COMPARISON,
        SUM,
        PRODUCT,
        UNARY,
        PRIMARY
    }

    private record Term(String text, Level level, Type type) {
        String atLeast(Level needed) {
            return level.compareTo(needed) >= 0 ? text : "(" + text + ")";
        }

        String above(Level operator) {
            return level.compareTo(operator) > 0 ? text : "(" + text + ")";
        }
    }

    /** The compiler's time doubles with each call or choice that holds another, so deep ones become methods. */
    private static final int MAX_NESTING = 5;

    private static final Set<Expr.Op> NESTING = EnumSet.of(
            Expr.Op.CHOOSE,
            Expr.Op.DIVIDE,
            Expr.Op.REMAINDER,
            Expr.Op.MIN,
            Expr.Op.MAX,
            Expr.Op.ABS,
            Expr.Op.FLOOR,
            Expr.Op.PICK);

    private final Indexes indexes;
    private final List<MethodSpec> methods = new ArrayList<>();
    private int nesting;

    Formulas(Indexes indexes) {
        this.indexes = indexes;
    }

    /** A {@code Formula}. A number needs no lambda of its own, each of which costs the JVM a class. */
    String of(Expr expr) {
        String body = number(expr).text();
        return expr instanceof Expr.Whole ? "constant(" + body + ")" : "v -> " + body;
    }

    String orNull(Optional<Expr> expr) {
        return expr.isPresent() ? of(expr.get()) : "null";
    }

    /** The methods that the formulas so far call. */
    List<MethodSpec> methods() {
        return methods;
    }

    private Term number(Expr expr) {
        Term code = translate(expr);
        return code.type() == Type.BOOLEAN
                ? new Term(code.above(Level.CHOICE) + " ? 1 : 0", Level.CHOICE, Type.INT)
                : code;
    }

    private Term condition(Expr expr) {
        Term code = translate(expr);
        return code.type() == Type.BOOLEAN
                ? code
                : new Term(code.above(Level.COMPARISON) + " != 0", Level.COMPARISON, Type.BOOLEAN);
    }

    /** A number in which a sum, product or shift cannot overflow 32 bits. */
    private Term wide(Expr expr) {
        Term code = number(expr);
        if (code.type() != Type.INT) {
            return code;
        }
        return expr instanceof Expr.Whole
                ? new Term(code.text() + "L", code.level(), Type.LONG)
                : new Term("(long) " + code.atLeast(Level.PRIMARY), Level.UNARY, Type.LONG);
    }

    private Term whole(Expr expr) {
        Term code = number(expr);
        return code.type() == Type.DOUBLE
                ? new Term("(long) Math.floor(" + code.text() + ")", Level.UNARY, Type.LONG)
                : code;
    }

    private Term translate(Expr expr) {
        if (expr instanceof Expr.Whole whole) {
            boolean small = whole.value() == (int) whole.value();
            Level level = whole.value() < 0 ? Level.UNARY : Level.PRIMARY;
            return new Term(whole.value() + (small ? "" : "L"), level, small ? Type.INT : Type.LONG);
        }
        if (expr instanceof Expr.Real real) {
            return new Term(Literals.real(real.value()), real.value() < 0 ? Level.UNARY : Level.PRIMARY, Type.DOUBLE);
        }
        if (expr instanceof Expr.Bits bits) {
            return call("v.bits", indexes.variable(bits.of().id()) + ", " + bits.high() + ", " + bits.low(), Type.LONG);
        }
        return expr instanceof Expr.Name name ? name(name) : nested((Expr.Apply) expr);
    }

    private Term nested(Expr.Apply apply) {
        if (!NESTING.contains(apply.op())) {
            return apply(apply);
        }
        int outer = nesting;
        nesting = outer % MAX_NESTING + 1;
        Term code = apply(apply);
        nesting = outer;
        if (outer < MAX_NESTING) {
            return code;
        }
        String name = "term" + (methods.size() + 1);
        boolean real = code.type() == Type.DOUBLE;
        methods.add(Methods.helper(name, real ? TypeName.DOUBLE : TypeName.LONG)
                .addParameter(Types.VALUES, "v")
                .addCode("return $L;\n", code.text())
                .build());
        return call(name, "v", real ? Type.DOUBLE : Type.LONG);
    }

    private Term name(Expr.Name name) {
        return switch (name.scope()) {
            case REGISTER, STRAP -> call("v.get", indexes.variable(name.id()), Type.LONG);
            case PARAMETER -> call(name.id().equals("first") ? "v.first" : "v.count", "", Type.LONG);
            case QUANTITY -> {
                Term value = call("v.quantity", indexes.quantity(name.id()), Type.DOUBLE);
                yield name.type() == Expr.Type.REAL
                        ? value
                        : new Term("(long) " + value.text(), Level.UNARY, Type.LONG);
            }
        };
    }

    private Term apply(Expr.Apply apply) {
        List<Expr> all = apply.operands();
        Expr a = all.get(0);
        Expr b = all.get(all.size() - 1);
        String symbol = apply.op().symbol();
        return switch (apply.op()) {
            case CHOOSE -> choice(condition(a), number(all.get(1)), number(b));
            case OR -> logic(condition(a), symbol, condition(b), Level.OR);
            case AND -> logic(condition(a), symbol, condition(b), Level.AND);
            case NOT -> not(translate(a));
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> comparison(number(a), symbol, number(b));
            case BIT_OR, BIT_XOR, BIT_AND -> bitwise(whole(a), symbol, whole(b));
            case SHIFT_LEFT, SHIFT_RIGHT -> bitwise(wide(a), symbol, whole(b));
            case ADD, SUBTRACT -> arithmetic(a, symbol, b, Level.SUM);
            case MULTIPLY -> arithmetic(a, symbol, b, Level.PRODUCT);
            case DIVIDE -> quotient(number(a), b);
            case REMAINDER -> call("v.remainder", whole(a).text() + ", " + whole(b).text(), Type.LONG);
            case NEGATE -> negation(wide(a));
            case ABS -> absolute(wide(a));
            case FLOOR -> whole(a);
            case MIN, MAX -> extreme("Math." + symbol, all);
            case PICK -> pick(all);
        };
    }

    private static Term call(String method, String arguments, Type type) {
        return new Term(method + "(" + arguments + ")", Level.PRIMARY, type);
    }

    private static Term choice(Term when, Term yes, Term no) {
        String text = when.above(Level.CHOICE) + " ? " + yes.above(Level.CHOICE) + " : " + no.text();
        return new Term(text, Level.CHOICE, wider(yes.type(), no.type()));
    }

    private static Term logic(Term left, String symbol, Term right, Level level) {
        return new Term(left.atLeast(level) + " " + symbol + " " + right.atLeast(level), level, Type.BOOLEAN);
    }

    private static Term not(Term operand) {
        return operand.type() == Type.BOOLEAN
                ? new Term("!" + operand.atLeast(Level.UNARY), Level.UNARY, Type.BOOLEAN)
                : new Term(operand.above(Level.COMPARISON) + " == 0", Level.COMPARISON, Type.BOOLEAN);
    }

    private static Term comparison(Term left, String symbol, Term right) {
        String text = left.above(Level.COMPARISON) + " " + symbol + " " + right.above(Level.COMPARISON);
        return new Term(text, Level.COMPARISON, Type.BOOLEAN);
    }

    private static Term bitwise(Term left, String symbol, Term right) {
        String text = "(" + left.atLeast(Level.UNARY) + " " + symbol + " " + right.atLeast(Level.UNARY) + ")";
        return new Term(text, Level.PRIMARY, wider(left.type(), right.type()));
    }

    private Term arithmetic(Expr a, String symbol, Expr b, Level level) {
        Term right = number(b);
        Term left = right.type() == Type.INT ? wide(a) : number(a);
        String text = left.atLeast(level) + " " + symbol + " " + right.above(level);
        return new Term(text, level, wider(left.type(), right.type()));
    }

    private Term quotient(Term dividend, Expr divisor) {
        double constant = 0;
        if (divisor instanceof Expr.Whole whole) {
            constant = (double) whole.value();
        } else if (divisor instanceof Expr.Real real) {
            constant = real.value();
        }
        return constant == 0
                ? call("v.divide", dividend.text() + ", " + number(divisor).text(), Type.DOUBLE)
                : new Term(
                        dividend.atLeast(Level.PRODUCT) + " / " + Literals.real(constant), Level.PRODUCT, Type.DOUBLE);
    }

    private static Term negation(Term operand) {
        return new Term("-" + operand.atLeast(Level.PRIMARY), Level.UNARY, operand.type());
    }

    private static Term absolute(Term operand) {
        return call("Math.abs", operand.text(), operand.type());
    }

    /** In halves, so that a long list does not nest deeply. */
    private Term extreme(String method, List<Expr> operands) {
        if (operands.size() == 1) {
            return number(operands.get(0));
        }
        Term left = extreme(method, operands.subList(0, operands.size() / 2));
        Term right = extreme(method, operands.subList(operands.size() / 2, operands.size()));
        return call(method, left.text() + ", " + right.text(), wider(left.type(), right.type()));
    }

    private Term pick(List<Expr> operands) {
        Expr index = operands.get(0);
        int choices = operands.size() - 1;
        boolean narrow =
                index instanceof Expr.Bits || (index instanceof Expr.Name name && name.scope() != Expr.Scope.QUANTITY);
        Term value = whole(index);
        String selector = narrow ? value.text() : "Math.max(-1, Math.min(" + choices + ", " + value.text() + "))";
        StringBuilder text = new StringBuilder("switch (")
                .append(value.type() == Type.INT ? "" : "(int) ")
                .append(selector)
                .append(") {\n");
        Type type = Type.LONG;
        for (int i = 0; i < choices; i++) {
            Term choice = number(operands.get(i + 1));
            type = wider(type, choice.type());
            text.append("  case ").append(i).append(" -> ");
            text.append(choice.text().replace("\n", "\n  ")).append(";\n");
        }
        return new Term(text.append("  default -> v.unknown();\n}").toString(), Level.CHOICE, type);
    }

    private static Type wider(Type a, Type b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
