package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Position;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The chip can give a panel's bias, voltage and registers, and breaks no rule with them.
 *
 * @param at gives the place of a key's value
 */
public record PanelSettings(Chip chip, Panel panel, Function<String, Position> at, Report report) {
    // These tolerances are the runtime's, which must accept every panel that passes here.
    private static final double EDGE_VOLTS = 0.05;
    private static final double GAP_SHARE = 0.02;
    private static final double BIAS_MISS = 0.01;

    private static final double BEYOND_ANY = 1e6;

    public void check() {
        PanelSetup setup = PanelSetup.of(chip, panel);
        boolean reachesBias = reachesBias(setup);
        if (!reachesVoltage(setup) || !reachesBias || !Completeness.givesDriver(chip)) {
            return;
        }
        Rehearsal rehearsal = new Rehearsal(chip, setup);
        Map<String, Integer> running = rehearsal.after(Sequence.Kind.START_UP).orElseThrow();
        Position place = at.apply(panel.registers().isEmpty() ? "voltage" : "registers");
        new Settable(chip, new Writers(chip), report).require(setup.registers(), running, place);
        for (Variable register : PanelSetup.voltageRegisters(chip)) {
            if (!running.containsKey(register.id())) {
                report.error(
                        Code.UNREACHABLE_VOLTAGE,
                        place,
                        "the panel leaves " + register.id() + " unknown, and with it the LCD voltage",
                        "Add " + register.id() + " to 'registers', or give a 'voltage'.");
            }
        }
        for (Rehearsal.Breach breach : rehearsal.breaches()) {
            String message = "the panel breaks " + breach.message();
            if (breach.rule().severity() == Rule.Severity.ERROR) {
                report.error(Code.BROKEN_RULE, place, message, breach.rule().fix());
            } else {
                report.warning(Code.BROKEN_RULE, place, message, breach.rule().fix());
            }
        }
        for (Glass.Need need : rehearsal.unmetAfter(Sequence.Kind.START_UP)) {
            report.warning(Code.PANEL_CONFLICT, place, "with this panel the glass stays blank: " + need.reason(), "");
        }
    }

    private boolean reachesBias(PanelSetup setup) {
        if (panel.bias().isEmpty() || miss(panel.bias(), setup.bias()) < BIAS_MISS) {
            return true;
        }
        String message =
                chip.name() + " has no bias of 1/" + rounded(panel.bias().getAsDouble());
        if (setup.bias().isEmpty()) {
            report.error(Code.UNREACHABLE_BIAS, at.apply("bias"), "the spec of " + chip.name() + " gives no bias", "");
        } else if (fixes(PanelSetup.biasRegisters(chip))) {
            String given = "the panel's registers give a bias of 1/"
                    + rounded(setup.bias().getAsDouble());
            report.error(Code.PANEL_CONFLICT, at.apply("bias"), given, "Give only one of the two.");
        } else {
            report.error(
                    Code.UNREACHABLE_BIAS,
                    at.apply("bias"),
                    message + (chip.straps().isEmpty() ? "" : " with these straps"),
                    "The nearest is 1/" + rounded(setup.bias().getAsDouble()) + ".");
        }
        return false;
    }

    /** Reports it if the chip cannot give the voltage that the panel asks for, itself or by default. */
    boolean reachesVoltage(PanelSetup setup) {
        OptionalDouble wanted = PanelSetup.wantedVoltage(chip, panel);
        double miss = miss(wanted, setup.voltage());
        // A panel that names no voltage is content with the nearest to the spec's default.
        if (wanted.isEmpty()
                || miss <= EDGE_VOLTS
                || (panel.voltage().isEmpty() && setup.voltage().isPresent())) {
            return true;
        }
        double volts = wanted.getAsDouble();
        String message = chip.name() + " cannot give " + rounded(volts) + " V";
        if (setup.voltage().isEmpty()) {
            String fix = chip.quantity(Quantity.LCD_VOLTAGE).isEmpty()
                    ? "Its spec has no quantity '" + Quantity.LCD_VOLTAGE + "'."
                    : "No setting gives a known voltage within its rules.";
            report.error(Code.UNREACHABLE_VOLTAGE, at.apply("voltage"), message, fix);
            return false;
        }
        if (fixes(PanelSetup.voltageRegisters(chip))) {
            String given =
                    "the panel's registers give " + rounded(setup.voltage().getAsDouble()) + " V";
            report.error(Code.PANEL_CONFLICT, at.apply("voltage"), given, "Give only one of the two.");
            return false;
        }
        double lowest = nearest(-BEYOND_ANY);
        double highest = nearest(BEYOND_ANY);
        boolean inRange = volts >= lowest && volts <= highest;
        if (inRange && miss <= GAP_SHARE * volts) {
            return true;
        }
        report.error(
                Code.UNREACHABLE_VOLTAGE,
                at.apply("voltage"),
                message,
                inRange
                        ? "The nearest is " + rounded(setup.voltage().getAsDouble()) + " V."
                        : "Within its rules it gives " + rounded(lowest) + " to " + rounded(highest) + " V.");
        return false;
    }

    private double nearest(double volts) {
        return PanelSetup.of(chip, panel, OptionalDouble.of(volts)).voltage().orElse(Double.NaN);
    }

    /** Whether there are such registers, and the panel names them all. */
    private boolean fixes(List<Variable> registers) {
        List<String> named = panel.registers().stream().map(Setting::id).toList();
        return !registers.isEmpty() && registers.stream().allMatch(register -> named.contains(register.id()));
    }

    private static double miss(OptionalDouble wanted, OptionalDouble reached) {
        return Math.abs(wanted.orElse(0) - reached.orElse(Double.POSITIVE_INFINITY));
    }

    static String rounded(double value) {
        return Numbers.format(Math.round(value * 100) / 100.0);
    }
}
