package dev.chipwright.decoder.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** Literals and operators. What is unknown stays unknown, and keeps its reason. */
final class Arithmetic {
    static final int LONGEST_ARRAY = 1 << 18;

    private static final Pattern WHOLE =
            Pattern.compile("0x(\\p{XDigit}{1,15})[ul]*|0b([01]{1,62})[ul]*|(\\d{1,18})[ul]*|(\\p{XDigit}{1,8})h");
    private static final Pattern REAL = Pattern.compile("\\d*+\\.?\\d*+(?:e-?\\d++)?[fd]?");

    private Arithmetic() {}

    static Value literal(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replace("_", "").replace("'", "");
        Matcher whole = WHOLE.matcher(plain);
        if (!whole.matches()) {
            boolean real = (plain.contains(".") || plain.contains("e"))
                    && REAL.matcher(plain).matches();
            return real
                    ? new Value.Real(Double.parseDouble(plain))
                    : Value.unknown(Node.quote(text) + " is not a number; write it with 0x");
        }
        if (whole.group(2) != null) {
            return Value.of(Long.parseLong(whole.group(2), 2));
        }
        if (whole.group(3) == null) {
            return Value.of(Long.parseLong(whole.group(whole.group(1) != null ? 1 : 4), 16));
        }
        long value = Long.parseLong(whole.group(3));
        return value >= 8 && plain.startsWith("0")
                ? Value.unknown(Node.quote(text) + " could be hex, octal or decimal; write it with 0x")
                : new Value.Whole(value, true);
    }

    /** The operators {@code u8}, {@code u16} and {@code int} are casts. */
    static Value unary(String operator, Value operand) {
        if (operator.equals("!")) {
            return operand.truth().map(truth -> Value.of(!truth)).orElse(unknown(operand, operand));
        }
        if (operand.number().isEmpty()) {
            return operator.equals("int") ? operand : unknown(operand, operand);
        }
        long whole = operand.whole().orElse((long) operand.number().getAsDouble());
        return switch (operator) {
            case "-" -> operand instanceof Value.Real real ? new Value.Real(-real.value()) : Value.of(-whole);
            case "+" -> operand;
            case "~" -> Value.of(~whole);
            case "u8" -> whole == (whole & 0xFF) && operand.whole().isPresent() ? operand : Value.of(whole & 0xFF);
            case "u16" -> Value.of(whole & 0xFFFF);
            case "int" -> Value.of(whole);
            default -> Value.UNKNOWN;
        };
    }

    /** The operator {@code div} is Python's {@code /}, and {@code join} its {@code +}. */
    static Value binary(String operator, Value left, Value right) {
        if (operator.equals("&&") || operator.equals("||")) {
            Optional<Boolean> deciding = Optional.of(operator.equals("||"));
            if (left.truth().equals(deciding) || right.truth().equals(deciding)) {
                return Value.of(deciding.get());
            }
            return left.truth().isPresent() && right.truth().isPresent()
                    ? Value.of(!deciding.get())
                    : unknown(left, right);
        }
        if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
            return unknown(left, right);
        }
        if (left.number().isEmpty() || right.number().isEmpty()) {
            return ofOthers(operator, left, right);
        }
        return left instanceof Value.Whole a && right instanceof Value.Whole b && !operator.equals("div")
                ? ofWholes(operator, a.value(), b.value())
                : ofReals(operator, left.number().getAsDouble(), right.number().getAsDouble());
    }

    private static Value ofWholes(String operator, long a, long b) {
        return switch (operator) {
            case "+", "join" -> Value.of(a + b);
            case "-" -> Value.of(a - b);
            case "*" -> Value.of(a * b);
            case "/" -> b == 0 ? Value.UNKNOWN : Value.of(a / b);
            case "//" -> b == 0 ? Value.UNKNOWN : Value.of(Math.floorDiv(a, b));
            case "%" -> b <= 0 || a < 0 ? Value.UNKNOWN : Value.of(a % b);
            case "&" -> Value.of(a & b);
            case "|" -> Value.of(a | b);
            case "^" -> Value.of(a ^ b);
            case "<<" -> b < 0 || b > Integer.SIZE ? Value.UNKNOWN : Value.of(a << b);
            case ">>" -> b < 0 || b > Integer.SIZE ? Value.UNKNOWN : Value.of(a >> b);
            case ">>>" -> a < 0 ? Value.UNKNOWN : ofWholes(">>", a, b);
            default -> compare(operator, Long.compare(a, b));
        };
    }

    private static Value ofReals(String operator, double a, double b) {
        return switch (operator) {
            case "+", "join" -> new Value.Real(a + b);
            case "-" -> new Value.Real(a - b);
            case "*" -> new Value.Real(a * b);
            case "/", "div" -> b == 0 ? Value.UNKNOWN : new Value.Real(a / b);
            default -> compare(operator, Double.compare(a, b));
        };
    }

    private static Value compare(String operator, int order) {
        return switch (operator) {
            case "==" -> Value.of(order == 0);
            case "!=" -> Value.of(order != 0);
            case "<" -> Value.of(order < 0);
            case "<=" -> Value.of(order <= 0);
            case ">" -> Value.of(order > 0);
            case ">=" -> Value.of(order >= 0);
            default -> Value.UNKNOWN;
        };
    }

    private static Value ofOthers(String operator, Value left, Value right) {
        if (operator.equals("in")
                && right instanceof Value.Array array
                && left.whole().isPresent()) {
            return array.items().stream().allMatch(item -> item.value().whole().isPresent())
                    ? Value.of(array.items().stream()
                            .anyMatch(item -> item.value().whole().equals(left.whole())))
                    : Value.UNKNOWN;
        }
        if (left instanceof Value.None || right instanceof Value.None || left instanceof Value.Text) {
            return operator.equals("==") || operator.equals("!=")
                    ? compare(operator, left.equals(right) ? 0 : 1)
                    : Value.UNKNOWN;
        }
        if (!(left instanceof Value.Array array)) {
            return Value.UNKNOWN;
        }
        long count = right.whole().orElse(-1);
        List<Value.Item> items = new ArrayList<>();
        if (operator.equals("+") && count >= 0 && count <= array.items().size()) {
            return new Value.Array(array.all(), array.start() + (int) count);
        } else if (operator.equals("join") && right instanceof Value.Array more) {
            items.addAll(array.items());
            items.addAll(more.items());
        } else if (operator.equals("*")
                && count >= 0
                && count <= LONGEST_ARRAY / Math.max(1, array.items().size())) {
            LongStream.range(0, count).forEach(i -> items.addAll(array.items()));
        } else {
            return Value.UNKNOWN;
        }
        return items.size() > LONGEST_ARRAY ? Value.UNKNOWN : new Value.Array(items, 0);
    }

    private static Value unknown(Value left, Value right) {
        return left instanceof Value.Unknown ? left : right instanceof Value.Unknown ? right : Value.UNKNOWN;
    }
}
