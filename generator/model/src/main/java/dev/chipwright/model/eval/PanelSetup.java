package dev.chipwright.model.eval;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * A panel in terms of its chip's straps and registers.
 *
 * @param straps every strap of the chip
 * @param registers what {@code configure} writes for the panel, in the chip's order: its mirrors, start line, bias and
 *     voltage, and its own {@code registers}
 * @param voltage the LCD voltage after start-up, which is the nearest that the chip can give
 * @param bias the bias after start-up: 9 for 1/9
 */
public record PanelSetup(List<Setting> straps, List<Setting> registers, OptionalDouble voltage, OptionalDouble bias) {
    public PanelSetup {
        straps = List.copyOf(straps);
        registers = List.copyOf(registers);
    }

    public static PanelSetup of(Chip chip, Panel panel) {
        return of(chip, panel, wantedVoltage(chip, panel));
    }

    /** The panel's voltage; without one the spec's default, unless the panel names a register of the voltage. */
    public static OptionalDouble wantedVoltage(Chip chip, Panel panel) {
        List<Variable> registers = voltageRegisters(chip);
        return panel.voltage().isPresent() || free(registers, panel.registers()).size() < registers.size()
                ? panel.voltage()
                : chip.glass().map(Glass::defaultVoltage).orElse(OptionalDouble.empty());
    }

    /** The panel at another voltage. */
    public static PanelSetup of(Chip chip, Panel panel, OptionalDouble target) {
        Evaluator evaluator = new Evaluator(chip);
        Machine machine = new Machine(chip, panel.straps());
        List<Setting> settings = new ArrayList<>(geometry(chip, panel));
        settings.addAll(panel.registers());
        machine.startUp(settings);
        Consumer<List<Setting>> keep = found -> {
            settings.addAll(found);
            machine.set(found);
        };
        if (panel.bias().isPresent()) {
            keep.accept(new Search(chip, evaluator, free(biasRegisters(chip), settings), machine.state())
                    .bias(panel.bias().getAsDouble()));
        }
        if (target.isPresent()) {
            keep.accept(new Search(chip, evaluator, free(voltageRegisters(chip), settings), machine.state())
                    .voltage(target.getAsDouble()));
        }
        Map<String, Integer> written = new HashMap<>();
        settings.forEach(setting -> written.put(setting.id(), setting.value()));
        Values running = Values.of(machine.state());
        return new PanelSetup(
                inOrder(chip.straps(), machine.state()),
                inOrder(chip.registers(), written),
                evaluator.quantity(Quantity.LCD_VOLTAGE, running),
                evaluator.quantity(Quantity.BIAS, running));
    }

    /** The registers on which the bias depends. */
    public static List<Variable> biasRegisters(Chip chip) {
        List<Expr.Name> inputs = chip.quantity(Quantity.BIAS)
                .map(bias -> new Evaluator(chip).inputs(bias.is()))
                .orElse(List.of());
        return inputs.stream().filter(name -> name.scope() == Expr.Scope.REGISTER).toList().stream()
                .map(name -> chip.variable(name.id()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The registers that a driver may change to reach a voltage. */
    public static List<Variable> voltageRegisters(Chip chip) {
        return chip.glass().map(Glass::voltageRegisters).orElse(List.of()).stream()
                .map(chip::variable)
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Setting> geometry(Chip chip, Panel panel) {
        List<Setting> settings = new ArrayList<>();
        chip.glass().flatMap(Glass::mirrorX).ifPresent(mirror -> settings.add(mirror.setting(panel.mirrorX())));
        chip.glass().flatMap(Glass::mirrorY).ifPresent(mirror -> settings.add(mirror.setting(panel.mirrorY())));
        chip.memory().flatMap(Memory::startLine).ifPresent(id -> settings.add(new Setting(id, panel.startLine())));
        settings.removeIf(setting -> chip.variable(setting.id()).orElseThrow().kind() == Variable.Kind.STRAP);
        return settings;
    }

    private static List<Variable> free(List<Variable> registers, List<Setting> fixed) {
        return registers.stream()
                .filter(register ->
                        !fixed.stream().anyMatch(setting -> setting.id().equals(register.id())))
                .toList();
    }

    private static List<Setting> inOrder(List<Variable> variables, Map<String, Integer> values) {
        return variables.stream()
                .map(variable ->
                        Optional.ofNullable(values.get(variable.id())).map(value -> new Setting(variable.id(), value)))
                .flatMap(Optional::stream)
                .toList();
    }
}
