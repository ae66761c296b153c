package dev.chipwright.model.read;

import static dev.chipwright.model.diagnostic.Report.quote;

import dev.chipwright.model.Command;
import dev.chipwright.model.Position;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Dropped;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.text.Ascii;
import dev.chipwright.model.text.Numbers;
import dev.chipwright.model.yaml.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The names that a spec has declared so far, and the values that refer to them. */
final class Symbols {
    final Scalars scalars;
    final Report report;
    final Table<Variable> variables = new Table<>();
    final Table<Command> commands = new Table<>();

    /** Variables of which a named value was dropped. */
    private final Set<String> lackingValues = new HashSet<>();

    Symbols(Report report) {
        this.report = report;
        this.scalars = new Scalars(report);
    }

    boolean lacksValues(String id) {
        return lackingValues.contains(id);
    }

    void markLackingValues(String id) {
        lackingValues.add(id);
    }

    Variable register(Node node) {
        return variable(node, Variable.Kind.REGISTER);
    }

    String registerId(Node node) {
        return register(node).id();
    }

    Variable registerOrStrap(Node node) {
        return variables.resolve(scalars.scalar(node, "a register or strap"), "register or strap", report);
    }

    private Variable variable(Node node, Variable.Kind kind) {
        String what = label(kind);
        Node.Scalar name = scalars.scalar(node, "a " + what);
        Variable variable = variables.find(name.text().strip()).orElseThrow(() -> {
            List<String> known = variables.values().stream()
                    .filter(v -> v.kind() == kind)
                    .map(Variable::id)
                    .toList();
            return variables.unknown(name, what, known, report);
        });
        if (variable.kind() != kind) {
            String message = variable.id() + " is a " + label(variable.kind()) + ", but only a " + what + " fits here";
            throw report.drop(Code.WRONG_TYPE, node.position(), message, "");
        }
        return variable;
    }

    private static String label(Variable.Kind kind) {
        return kind == Variable.Kind.STRAP ? "strap" : "register";
    }

    /** A command that a driver may send. */
    Command normalCommand(Node node) {
        Command command = commands.resolve(scalars.scalar(node, "a command"), "command", report);
        if (command.kind() != Command.Kind.NORMAL) {
            String kind = command.kind().name().toLowerCase(Locale.ROOT);
            String message = quote(command.name()) + " is of kind '" + kind + "', so no driver sends it";
            throw report.drop(Code.WRONG_TYPE, node.position(), message, "");
        }
        return command;
    }

    /** {@code {D: 1, BS: 1/9}} for registers. */
    List<Setting> settings(Node node) {
        return settings(node, Variable.Kind.REGISTER);
    }

    List<Setting> settings(Node node, Variable.Kind kind) {
        return each(node, kind, (variable, value) -> new Setting(variable.id(), value(variable, value)));
    }

    /** Reads a mapping whose keys are registers or straps. */
    <T> List<T> each(Node node, Variable.Kind kind, BiFunction<Variable, Node, T> read) {
        Map<String, Node.Scalar> seen = new HashMap<>();
        return report.all(scalars.entries(node), entry -> {
            Variable variable = variable(entry.key(), kind);
            Node.Scalar first = seen.putIfAbsent(variable.id(), entry.key());
            if (first != null) {
                scalars.repeated(entry.key(), first);
            }
            return read.apply(variable, entry.value());
        });
    }

    /** A valid value of a variable: a number, one of its value names or, for one bit, yes or no. */
    int value(Variable variable, Node node) {
        Node.Scalar scalar = scalars.scalar(node, "a value for " + variable.id());
        String text = scalar.text().strip();
        OptionalLong number = Numbers.whole(text);
        Optional<Variable.NamedValue> named = named(variable, text);
        if (named.isPresent()) {
            int code = named.get().value();
            if (number.isPresent()
                    && variable.accepts(number.getAsLong())
                    && !variable.nameOf(number.getAsLong()).equals(variable.nameOf(code))) {
                throw report.drop(
                        Code.AMBIGUOUS_VALUE,
                        node.position(),
                        quote(text) + " is a code of " + variable.id() + ", and also the name of code " + code,
                        "Write the code in binary: 0b" + Long.toBinaryString(number.getAsLong()) + " or 0b"
                                + Integer.toBinaryString(code) + ".");
            }
            return code;
        }
        if (variable.isFlag() && Words.truth(text).isPresent()) {
            return require(variable, scalars.yesOrNo(node) ? 1 : 0, node.position(), "");
        }
        if (number.isEmpty() && lackingValues.contains(variable.id())) {
            throw new Dropped();
        }
        if (number.isPresent() || variable.values().isEmpty() || Numbers.isAmbiguous(text)) {
            return require(variable, scalars.whole(node), node.position(), "");
        }
        List<String> names = variable.values().stream()
                .map(Variable.NamedValue::name)
                .distinct()
                .toList();
        throw report.drop(
                Code.UNKNOWN_NAME,
                node.position(),
                variable.id() + " has no value " + quote(text),
                // That 1/8 is spelt nearly like 1/5 says nothing.
                Ascii.isDigit(text.charAt(0)) ? Report.choices(names) : Report.suggest(text, names));
    }

    static Optional<Variable.NamedValue> named(Variable variable, String name) {
        Optional<Variable.NamedValue> found = Optional.empty();
        for (Variable.NamedValue value : variable.values()) {
            if (value.name().equals(name)) {
                return Optional.of(value);
            }
            if (found.isEmpty() && value.name().equalsIgnoreCase(name)) {
                found = Optional.of(value);
            }
        }
        return found;
    }

    /** The value, if the variable takes it. {@code circumstance} ends the message. */
    int require(Variable variable, long value, Position at, String circumstance) {
        if (variable.accepts(value)) {
            return (int) value;
        }
        if (variable.range().contains(value) && lackingValues.contains(variable.id())) {
            throw new Dropped();
        }
        String valid = variable.values().isEmpty()
                ? variable.range().toString()
                : variable.values().stream()
                        .limit(16)
                        .map(v -> v.value() + " (" + v.name() + ")")
                        .collect(Collectors.joining(", ", "", variable.values().size() > 16 ? ", ..." : ""));
        OptionalLong binary = Numbers.whole("0b" + value);
        throw report.drop(
                Code.OUT_OF_RANGE,
                at,
                variable.id() + " cannot be " + value + circumstance + ": it takes " + valid,
                binary.isPresent() && variable.accepts(binary.getAsLong()) ? "For binary, write 0b" + value + "." : "");
    }
}
