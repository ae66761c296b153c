package dev.chipwright.porting.diff;

import dev.chipwright.model.Memory;
import dev.chipwright.model.Setting;
import dev.chipwright.model.eval.Combinations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How the pointer advances, in words, and where two chips differ in that. */
final class PointerModes {
    private static final int MOST_STATES = 1024;

    /** Under the old chip's settings {@code when}, which may be none, the pointer moves in another way. */
    record Difference(String when, String before, String after) {}

    private PointerModes() {}

    static Optional<Memory.Mode> of(Memory memory, Map<String, Integer> state) {
        return memory.modes().stream()
                .filter(mode -> mode.when().stream()
                        .allMatch(setting -> state.getOrDefault(setting.id(), -1) == setting.value()))
                .findFirst();
    }

    /** The registers that choose the mode. */
    static List<String> selectors(Memory memory) {
        return memory.modes().stream()
                .flatMap(mode -> mode.when().stream())
                .map(Setting::id)
                .distinct()
                .sorted()
                .toList();
    }

    /** Tries every setting of the old chip's selectors on both, so the order and the cut of the modes do not count. */
    static List<Difference> differences(Sides sides, Memory before, Memory after) {
        List<List<Setting>> states = List.of(List.of());
        for (String id : selectors(before)) {
            List<Integer> values = Combinations.values(sides.before().get(id)).stream()
                    .limit(MOST_STATES)
                    .toList();
            states = states.stream()
                    .flatMap(state -> values.stream()
                            .map(value -> Stream.concat(state.stream(), Stream.of(new Setting(id, value)))
                                    .toList()))
                    .limit(MOST_STATES)
                    .toList();
        }
        Map<String, Integer> reset = States.afterReset(sides.after());
        Map<Matching.Pair<String>, List<String>> found = new LinkedHashMap<>();
        for (List<Setting> state : states) {
            Map<String, Integer> old = new HashMap<>();
            Map<String, Integer> now = new HashMap<>(reset);
            for (Setting setting : state) {
                old.put(setting.id(), setting.value());
                now.put(sides.before().key(setting.id()), setting.value());
            }
            Optional<String> was = of(before, old).map(PointerModes::describe);
            String is = of(after, now).map(PointerModes::describe).orElse("the spec does not say");
            if (was.isPresent() && !was.get().equals(is)) {
                found.computeIfAbsent(new Matching.Pair<>(was.get(), is), key -> new ArrayList<>())
                        .add(sides.before().settings(state).text());
            }
        }
        return found.entrySet().stream()
                .map(entry -> new Difference(
                        String.join(" or ", entry.getValue()),
                        entry.getKey().before(),
                        entry.getKey().after()))
                .toList();
    }

    static String describe(Memory.Mode mode) {
        String moving = mode.vertical() ? "page" : "column";
        String other = mode.vertical() ? "column" : "page";
        String end = switch (mode.atEnd()) {
            case STOP -> "stops at its end";
            case WRAP -> "wraps within the " + other;
            case CARRY -> "carries into the next " + other;
        };
        return "the " + moving + " " + end + (mode.pagesDescend() ? ", pages counting down" : "")
                + (mode.windowed() ? ", inside the window" : "");
    }
}
