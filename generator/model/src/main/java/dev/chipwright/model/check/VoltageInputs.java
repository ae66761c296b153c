package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Position;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Evaluator;
import java.util.List;
import java.util.stream.Stream;

/** The registers that are searched for a voltage do change it, and they and those of the bias are few enough. */
final class VoltageInputs {
    private VoltageInputs() {}

    static void check(Chip chip, Places places, Report report) {
        if (chip.glass().isEmpty()) {
            return;
        }
        Stream<String> ofBias = chip.quantity(Quantity.BIAS).stream()
                .flatMap(bias -> new Evaluator(chip).inputs(bias.is()).stream())
                .filter(name -> name.scope() == Expr.Scope.REGISTER)
                .map(Expr.Name::id);
        if (Combinations.bits(variables(chip, ofBias)) > Limits.SEARCH_BITS) {
            Position at = chip.quantity(Quantity.BIAS).orElseThrow().about().position();
            report.pastLimit(at, "register bits that give the bias", Limits.SEARCH_BITS);
        }
        List<Variable> registers = variables(chip, chip.glass().get().voltageRegisters().stream());
        if (Combinations.bits(registers) > Limits.SEARCH_BITS) {
            report.pastLimit(places.glass("voltage"), "register bits that give the voltage", Limits.SEARCH_BITS);
        }
        chip.quantity(Quantity.LCD_VOLTAGE).ifPresent(voltage -> {
            List<String> inputs = new Evaluator(chip)
                    .inputs(voltage.is()).stream().map(Expr.Name::id).toList();
            for (Variable register : registers) {
                if (!inputs.contains(register.place().register())) {
                    String message = Quantity.LCD_VOLTAGE + " does not depend on " + register.id();
                    report.error(Code.BAD_GLASS, places.glass("voltage"), message, "");
                }
            }
        });
    }

    private static List<Variable> variables(Chip chip, Stream<String> ids) {
        return ids.flatMap(id -> chip.variable(id).stream()).toList();
    }
}
