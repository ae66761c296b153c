package dev.chipwright.model.eval;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Variable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;

/** Interprets one chip's expressions. An empty result is unknown. Immutable. */
public final class Evaluator {
    private final Map<String, Expr> quantities = new HashMap<>();
    private final Map<String, Integer> masks = new HashMap<>();

    public Evaluator(Chip chip) {
        chip.quantities().forEach(quantity -> quantities.put(quantity.id(), quantity.is()));
        chip.registers().forEach(register -> masks.put(register.id(), register.mask()));
        chip.straps().forEach(strap -> masks.put(strap.id(), strap.mask()));
    }

    /** For expressions that name no quantity, and are to be evaluated before there is a chip. */
    public Evaluator(Collection<Variable> variables) {
        variables.forEach(variable -> masks.put(variable.id(), variable.mask()));
    }

    /** A condition gives 0 or 1, and a real is rounded down. */
    public OptionalLong whole(Expr expr, Values values) {
        Evaluation run = new Evaluation(quantities, masks, values);
        long result = run.whole(expr);
        return run.isUnknown() ? OptionalLong.empty() : OptionalLong.of(result);
    }

    public OptionalDouble real(Expr expr, Values values) {
        Evaluation run = new Evaluation(quantities, masks, values);
        double result = run.real(expr);
        return run.isUnknown() ? OptionalDouble.empty() : OptionalDouble.of(result);
    }

    public Optional<Boolean> truth(Expr expr, Values values) {
        Evaluation run = new Evaluation(quantities, masks, values);
        boolean result = run.truth(expr);
        return run.isUnknown() ? Optional.empty() : Optional.of(result);
    }

    /** A quantity, rounded to six decimals. Also empty if the chip has none of that name. */
    public OptionalDouble quantity(String id, Values values) {
        Expr is = quantities.get(id);
        return is == null ? OptionalDouble.empty() : real(new Expr.Name(id, Expr.Scope.QUANTITY, is.type()), values);
    }

    /** Whether the rule is known to apply and known not to hold. */
    public boolean isBroken(Rule rule, Values values) {
        return (rule.when().isEmpty() || truth(rule.when().get(), values).orElse(false))
                && !truth(rule.holds(), values).orElse(true);
    }

    /** The registers, straps and parameters on which an expression depends, also through quantities, each once. */
    public List<Expr.Name> inputs(Expr expr) {
        Map<String, Expr.Name> names = new LinkedHashMap<>();
        collect(expr, names, new HashSet<>());
        return List.copyOf(names.values());
    }

    private void collect(Expr expr, Map<String, Expr.Name> names, Set<String> followed) {
        for (Expr.Name name : expr.names()) {
            if (name.scope() != Expr.Scope.QUANTITY) {
                names.putIfAbsent(name.id(), name);
            } else if (followed.add(name.id())) {
                collect(Objects.requireNonNull(quantities.get(name.id())), names, followed);
            }
        }
    }
}
