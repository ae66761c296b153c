package dev.chipwright.emit.reference;

import dev.chipwright.compiler.names.JavaApi;
import dev.chipwright.emit.reference.FactTable.Cell;
import dev.chipwright.emit.reference.FactTable.Row;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Variable;
import dev.chipwright.model.print.ExprPrinter;
import dev.chipwright.model.text.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of the chip's state: registers, straps, status, quantities and rules. */
final class RegisterTables {
    private RegisterTables() {}

    static FactTable registers(Chip chip) {
        Map<String, List<Cell>> writers = new HashMap<>();
        for (Command command : chip.commands()) {
            Cell link = Cell.link(command.name(), Phrases.anchor(chip, command));
            Stream.concat(command.targets().stream(), command.resets().stream())
                    .distinct()
                    .forEach(id -> writers.computeIfAbsent(id, key -> new ArrayList<>())
                            .add(link));
        }
        Stream<Row> rows = chip.registers().stream()
                .map(register -> row(register, Cell.all(writers.getOrDefault(register.id(), List.of()).stream())));
        return FactTable.of("", rows, "Register", "Name", "Bits", "Values", "Reset", "Written by");
    }

    static FactTable straps(Chip chip) {
        return FactTable.of(
                "Straps",
                chip.straps().stream().map(RegisterTables::row),
                "Strap",
                "Name",
                "Bits",
                "Values",
                "Default");
    }

    static FactTable status(JavaApi api) {
        Stream<Row> rows = api.chip().reads().status().stream()
                .flatMap(status -> status.pattern().variables().stream().map(id -> {
                    Variable variable = api.variable(id).orElseThrow();
                    boolean inverted = status.pattern().fields().stream()
                            .filter(field -> field.variable().equals(id))
                            .anyMatch(Pattern.Field::inverted);
                    boolean own = variable.kind() == Variable.Kind.STATUS;
                    Cell source = own
                            ? Cell.text(
                                    variable.initial().isPresent() ? "reads " + initial(variable) + " when idle" : "")
                            : Cell.link(
                                    "the " + Keys.of(variable.kind()) + (inverted ? ", inverted" : ""),
                                    Phrases.anchor(variable));
                    List<Cell> cells = List.of(
                            Cell.code(id),
                            Cell.text(variable.name()),
                            values(variable),
                            own && inverted ? source.and(Cell.text("inverted on the wire")) : source);
                    return own
                            ? new Row(
                                    Phrases.anchor(variable),
                                    id + " " + variable.name(),
                                    cells,
                                    Optional.of(variable.about()))
                            : new Row("", "", cells, Optional.empty());
                }));
        return FactTable.of("", rows, "Field", "Name", "Values", "Shows");
    }

    static FactTable quantities(Chip chip) {
        Stream<Row> rows = chip.quantities().stream()
                .map(quantity -> Row.of(
                        "quantity-" + quantity.id(),
                        quantity.id(),
                        quantity.about(),
                        Cell.code(quantity.id()),
                        Cell.code(ExprPrinter.print(quantity.is())),
                        Cell.text(quantity.unit())));
        return FactTable.of("Quantities", rows, "Quantity", "Is", "Unit");
    }

    static FactTable rules(Chip chip) {
        List<Row> rows = new ArrayList<>();
        for (Rule rule : chip.rules()) {
            Cell condition = Cell.code(ExprPrinter.print(rule.holds()))
                    .and(Cell.code(rule.when()
                            .map(when -> "when " + ExprPrinter.print(when))
                            .orElse("")))
                    .and(Cell.text(rule.always() ? "after every command" : ""));
            rows.add(Row.of(
                    "rule-" + (rows.size() + 1),
                    rule.name(),
                    rule.about(),
                    Cell.text(rule.name()).and(Cell.tag(Keys.of(rule.severity()))),
                    condition,
                    Cell.text((rule.message() + " " + rule.fix()).strip())));
        }
        return FactTable.of("", rows.stream(), "Rule", "Must hold", "If broken");
    }

    private static Row row(Variable variable, Cell... more) {
        Stream<Cell> cells = Stream.of(
                Cell.code(variable.id()),
                Cell.text(variable.name()),
                Cell.text(Integer.toString(variable.bits())),
                values(variable),
                Cell.text(initial(variable)));
        return new Row(
                Phrases.anchor(variable),
                variable.id() + " " + variable.name(),
                Stream.concat(cells, Stream.of(more)).toList(),
                Optional.of(variable.about()));
    }

    private static Cell values(Variable variable) {
        return Cell.text(
                variable.values().isEmpty()
                        ? variable.range().toString()
                        // A line may break between values, and not inside one.
                        : variable.values().stream()
                                .map(value -> value.value() + ":\u00A0" + value.name())
                                .collect(Collectors.joining(", ")));
    }

    private static String initial(Variable variable) {
        return variable.initial()
                .map(expr -> expr instanceof Expr.Whole whole
                        ? Phrases.value(variable, (int) whole.value())
                        : ExprPrinter.print(expr))
                .orElse("unknown");
    }
}
