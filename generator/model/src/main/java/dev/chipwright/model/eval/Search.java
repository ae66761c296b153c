package dev.chipwright.model.eval;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Finds the values of a few registers that bring a quantity nearest to a target. Among equals the lowest codes win, as
 * they do in the runtime's own search.
 */
final class Search {
    /** Bounds the time that a spec with very many rules can take. */
    private static final int MOST_VERDICTS = 100_000;

    private static final double MILLIONTHS = 1e6;

    private record Candidate(long distance, List<Integer> values) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return Long.compare(distance, other.distance);
        }
    }

    private final Chip chip;
    private final Evaluator evaluator;
    private final List<Variable> registers;
    private final Map<String, Integer> state;

    /** {@code running} is the state of the rest of the chip. */
    Search(Chip chip, Evaluator evaluator, List<Variable> registers, Map<String, Integer> running) {
        this.chip = chip;
        this.evaluator = evaluator;
        this.registers = registers;
        this.state = new HashMap<>(running);
    }

    /** Empty if no combination gives a known bias. */
    List<Setting> bias(double target) {
        List<Candidate> candidates = candidates(Quantity.BIAS, target);
        return candidates.isEmpty() ? List.of() : settings(candidates.get(0));
    }

    /** Empty if every combination gives an unknown voltage, breaks a rule or blanks the glass. */
    List<Setting> voltage(double target) {
        List<Rule> rules = chip.rules().stream()
                .filter(rule -> rule.severity() == Rule.Severity.ERROR
                        && (matters(rule.holds())
                                || rule.when().map(this::matters).orElse(false)))
                .toList();
        List<Glass.Need> needs = chip.glass().map(Glass::needs).orElse(List.of()).stream()
                .filter(need -> matters(need.holds()))
                .toList();
        List<Candidate> candidates = candidates(Quantity.LCD_VOLTAGE, target);
        int tries = Math.min(candidates.size(), MOST_VERDICTS / (1 + rules.size() + needs.size()));
        Values values = Values.of(state);
        for (Candidate candidate : candidates.subList(0, tries)) {
            List<Setting> settings = settings(candidate);
            settings.forEach(setting -> state.put(setting.id(), setting.value()));
            if (!rules.stream().anyMatch(rule -> evaluator.isBroken(rule, values))
                    && needs.stream()
                            .allMatch(need ->
                                    evaluator.truth(need.holds(), values).orElse(true))) {
                return settings;
            }
        }
        return List.of();
    }

    private List<Setting> settings(Candidate candidate) {
        List<Setting> settings = new ArrayList<>();
        for (int i = 0; i < registers.size(); i++) {
            settings.add(new Setting(registers.get(i).id(), candidate.values().get(i)));
        }
        return settings;
    }

    /** The nearest first. */
    private List<Candidate> candidates(String quantity, double target) {
        List<Candidate> candidates = new ArrayList<>();
        Values view = Values.of(state);
        Combinations.forEach(registers, state, () -> {
            OptionalDouble value = evaluator.quantity(quantity, view);
            if (value.isPresent()) {
                List<Integer> values = new ArrayList<>(registers.size());
                for (Variable register : registers) {
                    values.add(state.getOrDefault(register.id(), 0));
                }
                candidates.add(new Candidate(Math.round(Math.abs(value.getAsDouble() - target) * MILLIONTHS), values));
            }
        });
        Collections.sort(candidates);
        return candidates;
    }

    private boolean matters(Expr expr) {
        return evaluator.inputs(expr).stream()
                .anyMatch(name ->
                        registers.stream().anyMatch(register -> register.id().equals(name.id())));
    }
}
