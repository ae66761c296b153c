package dev.chipwright.spec.check;

import dev.chipwright.spec.collect.Each;
import dev.chipwright.spec.diagnostic.Code;
import dev.chipwright.spec.diagnostic.Limits;
import dev.chipwright.spec.diagnostic.Report;
import dev.chipwright.spec.eval.Combinations;
import dev.chipwright.spec.eval.Values;
import dev.chipwright.spec.model.Chip;
import dev.chipwright.spec.model.Memory;
import dev.chipwright.spec.model.Position;
import dev.chipwright.spec.model.Setting;
import dev.chipwright.spec.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Whatever the registers hold, some entry of {@code advance} says how the pointer moves. */
final class PointerModes {
    private PointerModes() {}

    static void check(Chip chip, Report report) {
        List<Memory.Mode> modes = chip.memory().map(Memory::modes).orElse(List.of());
        if (modes.isEmpty() || Each.any(modes, mode -> mode.when().isEmpty())) {
            return;
        }
        Position at = modes.get(0).about().position();
        Set<String> ids = new LinkedHashSet<>();
        modes.forEach(mode -> ids.addAll(Each.map(mode.when(), Setting::id)));
        List<Variable> registers = Each.found(ids, chip::variable);
        if (Combinations.bits(registers) > Limits.CHOICE_BITS) {
            report.pastLimit(at, "register bits that choose the pointer's mode", Limits.CHOICE_BITS);
            return;
        }
        Map<String, Integer> state = new LinkedHashMap<>();
        List<String> uncovered = new ArrayList<>();
        Combinations.forEach(registers, state, () -> {
            if (!Each.any(modes, mode -> matches(mode, state))) {
                uncovered.add(Combinations.describe(state));
            }
        });
        if (!uncovered.isEmpty()) {
            report.error(
                    Code.BAD_MEMORY,
                    at,
                    "no pointer mode applies when " + uncovered.get(0),
                    "Add one, or leave 'when' out of the last.");
        }
    }

    static boolean matches(Memory.Mode mode, Map<String, Integer> state) {
        return Each.all(mode.when(), s -> state.getOrDefault(s.id(), Values.UNKNOWN) == s.value());
    }
}
