package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Machine;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.eval.Values;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a chip's sequences for one panel, as a driver would, and notes what goes wrong. */
final class Rehearsal {
    /** A rule that is broken after a step, with the values that it read. */
    record Breach(Rule rule, Sequence sequence, int step, String values) {
        String message() {
            return "the rule " + Report.quote(rule.name()) + (values.isEmpty() ? "" : " (" + values + ")") + ": "
                    + rule.message();
        }
    }

    private final Chip chip;
    private final Evaluator evaluator;
    private final Machine machine;
    private final Map<String, Breach> breaches = new LinkedHashMap<>();
    private final Map<Sequence.Kind, Map<String, Integer>> states = new EnumMap<>(Sequence.Kind.class);

    Rehearsal(Chip chip, PanelSetup setup) {
        this.chip = chip;
        this.evaluator = new Evaluator(chip);
        this.machine = new Machine(chip, setup.straps());
        for (Sequence.Kind kind : Sequence.Kind.values()) {
            chip.sequence(kind).ifPresent(sequence -> run(sequence, kind.rises() ? setup.registers() : List.of()));
        }
    }

    /** Each broken error rule once, and each warning that stands at the end of start-up. */
    Collection<Breach> breaches() {
        return breaches.values();
    }

    /** The state after a sequence, if the chip has it. */
    Optional<Map<String, Integer>> after(Sequence.Kind kind) {
        return Optional.ofNullable(states.get(kind));
    }

    /** What the glass needs and lacks after a sequence. */
    List<Glass.Need> unmetAfter(Sequence.Kind kind) {
        List<Glass.Need> needs = chip.glass().orElseThrow().needs();
        return after(kind)
                .map(Values::of)
                .map(values -> needs.stream()
                        .filter(need -> !evaluator.truth(need.holds(), values).orElse(true))
                        .toList())
                .orElse(List.of());
    }

    private void run(Sequence sequence, List<Setting> panel) {
        List<Sequence.Step> steps = sequence.steps();
        Values values = Values.of(machine.state());
        for (int i = 0; i < steps.size(); i++) {
            machine.run(steps.get(i), panel);
            boolean last = i == steps.size() - 1;
            // Clearing the RAM sends data, which ends a batch of commands.
            boolean batchEnds = last || steps.get(i + 1) instanceof Sequence.Clear;
            for (Rule rule : chip.rules()) {
                boolean due = rule.severity() == Rule.Severity.ERROR
                        ? rule.always() || batchEnds
                        : last && sequence.kind() == Sequence.Kind.START_UP;
                if (due && !breaches.containsKey(rule.name()) && evaluator.isBroken(rule, values)) {
                    breaches.put(rule.name(), new Breach(rule, sequence, i, read(rule, values)));
                }
            }
        }
        states.put(sequence.kind(), new HashMap<>(machine.state()));
    }

    private String read(Rule rule, Values values) {
        return Stream.concat(rule.holds().names().stream(), evaluator.inputs(rule.holds()).stream())
                .distinct()
                .limit(8)
                .flatMap(name -> evaluator.real(name, values).stream()
                        .mapToObj(value -> name.id() + " = " + PanelSettings.rounded(value)))
                .collect(Collectors.joining(", "));
    }
}
