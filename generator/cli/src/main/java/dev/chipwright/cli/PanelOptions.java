package dev.chipwright.cli;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a chip is built into a module. */
final class PanelOptions {
    @Option(names = "--panel", paramLabel = "PANEL", description = "The glass: a panel's file, or its name.")
    private @Nullable String panel;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Tie a strap, whatever the panel says.")
    private List<String> straps = new ArrayList<>();

    /** The panel, if one is named, as its file has it. */
    Optional<Panel> panel(Inputs inputs, Chip chip) throws IOException {
        return panel == null ? Optional.empty() : Optional.of(inputs.panel(panel, chip));
    }

    /** What {@code --panel} says: a file or a name. */
    Optional<String> argument() {
        return Optional.ofNullable(panel);
    }

    /** The straps that the command line sets. */
    List<Setting> straps(Chip chip) {
        return Assignments.ofStraps(straps, chip);
    }
}
