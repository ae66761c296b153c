package dev.chipwright.decoder.replay;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Setting;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;
import dev.chipwright.simulator.chip.Register;
import dev.chipwright.simulator.chip.RegisterFile;
import dev.chipwright.simulator.chip.StateText;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Compares the final voltage, bias, mirrors and start line with the panel's. */
final class PanelSettingsCheck {
    /** Two drivers that aim at one voltage with different resistor ratios land about this far apart. */
    private static final double SAME_VOLTAGE = 0.05;

    private final RegisterFile registers;
    private final Chip chip;
    private final Panel panel;
    private final PanelSetup wanted;
    private final List<Finding> found = new ArrayList<>();

    private PanelSettingsCheck(RegisterFile registers, Panel panel) {
        this.registers = registers;
        this.chip = registers.chip();
        this.panel = panel;
        this.wanted = PanelSetup.of(chip, panel);
    }

    /** A driver that {@code scrolls} moves the start line on purpose. */
    static List<Finding> run(RegisterFile registers, Panel panel, boolean scrolls) {
        var check = new PanelSettingsCheck(registers, panel);
        Glass glass = check.chip.glass().orElseThrow();
        check.chip.quantity(Quantity.LCD_VOLTAGE).ifPresent(check::voltage);
        check.chip.quantity(Quantity.BIAS).ifPresent(check::bias);
        glass.mirrorX().ifPresent(mirror -> check.mirror(mirror, panel.mirrorX(), "left to right"));
        glass.mirrorY().ifPresent(mirror -> check.mirror(mirror, panel.mirrorY(), "top to bottom"));
        check.chip.memory().orElseThrow().startLine().filter(id -> !scrolls).ifPresent(check::startLine);
        return check.found;
    }

    private void voltage(Quantity quantity) {
        OptionalDouble is = registers.quantity(quantity.id());
        if (differ(is, wanted.voltage(), SAME_VOLTAGE)) {
            String look = is.getAsDouble() > wanted.voltage().getAsDouble() ? "too dark" : "faint";
            quantity(quantity, "LCD voltage", wanted.voltage(), "The picture will be " + look + ".");
        }
    }

    private void bias(Quantity quantity) {
        if (differ(registers.quantity(quantity.id()), wanted.bias(), 0)) {
            quantity(quantity, "bias", wanted.bias(), "The contrast will be off.");
        }
    }

    private static boolean differ(OptionalDouble is, OptionalDouble should, double tolerance) {
        return is.isPresent() && should.isPresent() && Math.abs(is.getAsDouble() - should.getAsDouble()) > tolerance;
    }

    private void quantity(Quantity quantity, String name, OptionalDouble should, String effect) {
        List<Register> inputs = registers.inputs(quantity.is());
        List<Setting> fix = inputs.stream()
                .map(input -> input.variable().id())
                .flatMap(id -> wanted.registers().stream()
                        .filter(setting -> setting.id().equals(id)))
                .toList();
        String is = StateText.value(quantity, registers.quantity(quantity.id()));
        add(
                inputs.stream().mapToLong(Register::line).max().orElse(0),
                quantity.id(),
                "The " + name + " is " + is + ", and the " + panel.name() + " needs "
                        + StateText.value(quantity, should) + ". " + effect,
                fix);
    }

    private void mirror(Glass.Mirror mirror, boolean mirrored, String direction) {
        int should = mirrored ? mirror.value() : 1 - mirror.value();
        register(mirror.id(), should, "The picture is mirrored " + direction + ".");
    }

    private void startLine(String id) {
        register(id, panel.startLine(), "The picture is shifted vertically.");
    }

    private void register(String id, int should, String effect) {
        Register register = registers.register(id);
        int is = register.get().orElse(should);
        if (is != should) {
            add(
                    register.line(),
                    id,
                    "The " + StateText.name(register.variable()) + " is " + is + ", and the " + panel.name() + " needs "
                            + should + ". " + effect,
                    List.of(new Setting(id, should)));
        }
    }

    private void add(long line, String subject, String message, List<Setting> fix) {
        String advice = new Mender(registers).advice(fix);
        found.add(new Finding(line, Severity.WARNING, Kind.PANEL, subject, (message + " " + advice).strip(), 1));
    }
}
