package dev.chipwright.decoder.replay;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Values;
import dev.chipwright.simulator.chip.RegisterFile;
import dev.chipwright.simulator.chip.StateText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** Finds the bytes that give registers some values and keep the rest. Each answer builds on those before it. */
final class Mender {
    private record Step(String name, String bytes) {}

    private final Chip chip;
    private RegisterFile state;

    Mender(RegisterFile registers) {
        this.chip = registers.chip();
        this.state = registers.copy();
    }

    /** The registers as they are once the advice so far has been followed. */
    RegisterFile state() {
        return state;
    }

    /** Such as {@code Send AF (set display on).} */
    String advice(List<Setting> settings) {
        RegisterFile before = state.copy();
        List<Step> steps = new ArrayList<>();
        if (!settings.stream().allMatch(setting -> reach(setting, settings, steps)) || steps.isEmpty()) {
            state = before;
            return settings.isEmpty()
                    ? ""
                    : settings.stream()
                            .map(setting -> setting.id() + " to " + setting.value())
                            .collect(Collectors.joining(", ", "Set ", "."));
        }
        return "Send "
                + steps.stream().map(Step::bytes).collect(Collectors.joining(" "))
                + steps.stream().map(Step::name).collect(Collectors.joining(", ", " (", ")."));
    }

    private boolean reach(Setting goal, List<Setting> all, List<Step> steps) {
        for (Command command : chip.commands()) {
            if (isReached(state, goal)) {
                break;
            }
            if (command.kind() == Command.Kind.NORMAL && helps(command, goal, all) && enterBank(command, steps)) {
                send(command, all, steps);
            }
        }
        return isReached(state, goal);
    }

    private static boolean isReached(RegisterFile registers, Setting goal) {
        return registers.register(goal.id()).get().equals(OptionalInt.of(goal.value()));
    }

    private boolean helps(Command command, Setting goal, List<Setting> all) {
        if (command.pattern().maskOf(goal.id()) != 0) {
            return true;
        }
        if (command.effects().stream().noneMatch(effect -> effect.register().equals(goal.id()))) {
            return false;
        }
        RegisterFile trial = state.copy();
        trial.execute(command, encode(command, all), 0);
        return isReached(trial, goal);
    }

    private boolean enterBank(Command command, List<Step> steps) {
        Optional<Variable> register = chip.bankRegister();
        if (register.isEmpty() || existsNow(command, register.get())) {
            return true;
        }
        var goal = new Setting(register.get().id(), command.banks().get(0));
        chip.commands().stream()
                .filter(other -> other.kind() == Command.Kind.NORMAL && existsNow(other, register.get()))
                .filter(other -> helps(other, goal, List.of(goal)))
                .findFirst()
                .ifPresent(other -> send(other, List.of(goal), steps));
        return isReached(state, goal);
    }

    private boolean existsNow(Command command, Variable bank) {
        return command.existsInBank(state.register(bank.id()).get().orElse(-1));
    }

    private void send(Command command, List<Setting> settings, List<Step> steps) {
        int[] bytes = encode(command, settings);
        state.execute(command, bytes, 0);
        steps.add(new Step(command.name(), StateText.hex(bytes, bytes.length)));
    }

    private int[] encode(Command command, List<Setting> settings) {
        Values kept = state.presumed();
        return command.pattern().bytes().stream()
                .mapToInt(octet -> {
                    int bits = octet.fixedBits();
                    for (Pattern.Field field : octet.fields()) {
                        int value = settings.stream()
                                .filter(setting -> setting.id().equals(field.variable()))
                                .mapToInt(Setting::value)
                                .findFirst()
                                .orElse(kept.get(field.variable(), 0));
                        bits |= (value & field.variableMask()) >> field.low() << field.shift();
                    }
                    return bits;
                })
                .toArray();
    }
}
