package dev.chipwright.compiler;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.text.Numbers;
import java.util.List;

/**
 * The chips of one run, and everything that is wrong with their files.
 *
 * @param entries the chips that could be read, by name
 */
public record SpecSet(List<Entry> entries, List<Diagnostic> diagnostics) {
    /** A chip and its panels. */
    public record Entry(Chip chip, List<Panel> panels) {
        public Entry {
            panels = List.copyOf(panels);
        }
    }

    public SpecSet {
        entries = List.copyOf(entries);
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** Such as {@code 5 chips, 12 panels, 1 warning}, or {@code 2 errors}. */
    public String summary() {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        long warnings = diagnostics.size() - errors;
        // A derived turn has the place of its panel, and is not counted.
        int panels = (int) entries.stream()
                .flatMap(entry -> entry.panels().stream())
                .map(panel -> panel.about().position())
                .distinct()
                .count();
        String read =
                Numbers.count(entries.size(), "chip") + (panels == 0 ? "" : ", " + Numbers.count(panels, "panel"));
        return (errors == 0 ? read : Numbers.count(errors, "error"))
                + (warnings == 0 ? "" : ", " + Numbers.count(warnings, "warning"));
    }
}
