package dev.chipwright.porting.diff;

import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** Whole states of a chip, in which to try its bytes. */
final class States {
    private States() {}

    /** The straps at their defaults and the registers after a reset. An unknown register is at the middle of its range. */
    static Map<String, Integer> afterReset(Side side) {
        Map<String, Integer> state = new HashMap<>();
        for (Variable variable : Side.variablesOf(side.chip())) {
            OptionalLong initial = variable.initial()
                    .map(expr -> side.evaluator().whole(expr, Values.of(state)))
                    .orElse(OptionalLong.empty());
            List<Variable.NamedValue> named = variable.values();
            int middle = named.isEmpty()
                    ? (variable.range().min() + variable.range().max()) / 2
                    : named.get(named.size() / 2).value();
            state.put(variable.id(), (int) initial.orElse(middle));
        }
        return state;
    }

    /** The new chip's reset state, but with the old one's values in the registers that both have alike. */
    static Map<String, Integer> alike(Sides sides, Map<String, Integer> old) {
        Map<String, Integer> state = afterReset(sides.after());
        for (Matching.Pair<Variable> pair : sides.variables().pairs()) {
            int value = old.getOrDefault(pair.before().id(), 0);
            if (pair.before().bits() == pair.after().bits() && pair.after().accepts(value)) {
                state.put(pair.after().id(), value);
            }
        }
        return state;
    }
}
