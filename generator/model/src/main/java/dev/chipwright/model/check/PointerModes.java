package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whatever the registers hold, some entry of {@code advance} says how the pointer moves. */
final class PointerModes {
    private PointerModes() {}

    static void check(Chip chip, Report report) {
        List<Memory.Mode> modes = chip.memory().map(Memory::modes).orElse(List.of());
        if (modes.isEmpty() || modes.stream().anyMatch(mode -> mode.when().isEmpty())) {
            return;
        }
        Position at = modes.get(0).about().position();
        Set<String> ids = new LinkedHashSet<>();
        modes.forEach(mode -> ids.addAll(mode.when().stream().map(Setting::id).toList()));
        List<Variable> registers =
                ids.stream().map(chip::variable).flatMap(Optional::stream).toList();
        if (Combinations.bits(registers) > Limits.CHOICE_BITS) {
            report.pastLimit(at, "register bits that choose the pointer's mode", Limits.CHOICE_BITS);
            return;
        }
        Map<String, Integer> state = new LinkedHashMap<>();
        List<String> uncovered = new ArrayList<>();
        Combinations.forEach(registers, state, () -> {
            if (!modes.stream().anyMatch(mode -> matches(mode, state))) {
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
        return mode.when().stream().allMatch(s -> state.getOrDefault(s.id(), Values.UNKNOWN) == s.value());
    }
}
