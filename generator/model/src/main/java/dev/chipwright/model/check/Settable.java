package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Position;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reports the registers that a driver has to write and cannot. */
record Settable(Chip chip, Writers writers, Report report) {
    /** Each value would need a command of its own, so a register with more is not tried. */
    private static final int MOST_VALUES = Limits.MEMORY_SIDE;

    private static final String FIX = "The driver sets registers through normal commands without 'resets'.";

    /** Settings that are written together, while the other registers hold {@code state}. */
    void require(List<Setting> settings, Map<String, Integer> state, Position at) {
        Map<String, Integer> goal = new HashMap<>();
        settings.forEach(setting -> goal.put(setting.id(), setting.value()));
        for (Setting setting : settings) {
            Values rest = (id, mask) -> id.equals(setting.id())
                    ? Values.UNKNOWN
                    : goal.getOrDefault(id, state.getOrDefault(id, Values.UNKNOWN));
            require(setting.id(), List.of(setting.value()), rest, command -> true, at, FIX);
        }
    }

    /** Every valid value of a register. */
    void requireAny(String id, Map<String, Integer> state, Position at) {
        List<Integer> values = Combinations.values(chip.variable(id).orElseThrow());
        require(id, values, without(id, state), command -> true, at, FIX);
    }

    static Values without(String unknown, Map<String, Integer> state) {
        return (id, mask) -> id.equals(unknown) ? Values.UNKNOWN : state.getOrDefault(id, Values.UNKNOWN);
    }

    void require(String id, List<Integer> values, Values rest, Predicate<Command> usable, Position at, String fix) {
        Variable register = chip.variable(id).orElseThrow();
        // The banks have a check of their own, and a strap is not written at all.
        if (register.kind() == Variable.Kind.STRAP
                || register.name().equals("bank")
                || writers.carry(
                        register,
                        command -> usable.test(command) && command.buses().isEmpty())) {
            return;
        }
        for (int value : values.subList(0, Math.min(values.size(), MOST_VALUES))) {
            Optional<String> failure = writers.failure(onBus ->
                    writers.canSet(register, value, rest, command -> onBus.test(command) && usable.test(command)));
            if (failure.isPresent()) {
                report.error(Code.NOT_SETTABLE, at, "no command" + failure.get() + " sets " + id + " to " + value, fix);
                return;
            }
        }
    }
}
