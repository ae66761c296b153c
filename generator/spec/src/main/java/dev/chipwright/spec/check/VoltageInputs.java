package dev.chipwright.spec.check;

import dev.chipwright.spec.collect.Each;
import dev.chipwright.spec.diagnostic.Code;
import dev.chipwright.spec.diagnostic.Limits;
import dev.chipwright.spec.diagnostic.Report;
import dev.chipwright.spec.eval.Combinations;
import dev.chipwright.spec.eval.Evaluator;
import dev.chipwright.spec.eval.PanelSetup;
import dev.chipwright.spec.model.Chip;
import dev.chipwright.spec.model.Expr;
import dev.chipwright.spec.model.Position;
import dev.chipwright.spec.model.Quantity;
import dev.chipwright.spec.model.Variable;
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
            List<String> inputs = Each.map(new Evaluator(chip).inputs(voltage.is()), Expr.Name::id);
            for (Variable register : registers) {
                if (!inputs.contains(register.id())) {
                    String message = Quantity.LCD_VOLTAGE + " does not depend on " + register.id();
                    report.error(Code.BAD_GLASS, places.glass("voltage"), message, "");
                }
            }
        });
    }
}
