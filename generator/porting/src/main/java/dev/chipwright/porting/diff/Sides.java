package dev.chipwright.porting.diff;

import dev.chipwright.model.Quantity;
import dev.chipwright.model.Variable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Two chips with their names paired.
 *
 * @param related whether they are revisions or twins, in which the same bits most likely mean the same
 */
record Sides(Side before, Side after, Matching<Variable> variables, Matching<Quantity> quantities, boolean related) {
    /** What an old register or strap became. */
    Optional<Variable> partnerOf(String oldId) {
        return after.variable(before.key(oldId));
    }

    /** The new chip's registers and straps that the old one lacks. */
    Set<String> addedIds() {
        return variables.added().stream().map(Variable::id).collect(Collectors.toSet());
    }
}
