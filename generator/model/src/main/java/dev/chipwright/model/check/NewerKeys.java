package dev.chipwright.model.check;

import dev.chipwright.model.Cell;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Rule;

/** Tells the specs that the checks which try a chip out cannot follow, since they know only pages of eight rows. */
public final class NewerKeys {
    private NewerKeys() {}

    public static boolean areIn(Chip chip) {
        return !chip.slices().isEmpty()
                || chip.rules().stream().anyMatch(Rule::isPrecondition)
                || chip.memory()
                        .filter(memory -> !memory.cells().stream().allMatch(Cell::isPage)
                                || !memory.writeCommands().isEmpty())
                        .isPresent()
                || chip.glass()
                        .filter(glass ->
                                glass.scan().wraps() || !glass.scan().fit().isEmpty())
                        .isPresent();
    }
}
