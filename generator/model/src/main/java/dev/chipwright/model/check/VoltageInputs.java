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
import dev.chipwright.model.eval.PanelSetup;
import java.util.List;

/** The registers that are searched for a voltage do change it, and they and those of the bias are few enough. */
final class VoltageInputs {
    private VoltageInputs() {}

    static void check(Chip chip, Places places, Report report) {
        if (chip.glass().isEmpty()) {
            return;
        }
        if (Combinations.bits(PanelSetup.biasRegisters(chip)) > Limits.SEARCH_BITS) {
            Position at = chip.quantity(Quantity.BIAS).orElseThrow().about().position();
            report.pastLimit(at, "register bits that give the bias", Limits.SEARCH_BITS);
        }
        List<Variable> registers = PanelSetup.voltageRegisters(chip);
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
}
