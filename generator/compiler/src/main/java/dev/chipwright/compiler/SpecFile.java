package dev.chipwright.compiler;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Source;
import dev.chipwright.model.check.FurtherChecks;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.BadTextException;
import dev.chipwright.model.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One file of a run. Its content tells whether it is a spec or a panel. */
final class SpecFile {

    private final Path file;

    private final Optional<String> chipOfPanel;
    private @Nullable Result<Chip> spec;

    SpecFile(Path file) throws IOException {
        this.file = file;
        this.chipOfPanel = peek(file).flatMap(Specs::chipOfPanel);
    }

    /** The chip that a panel file names. Empty for any other file, which {@link #spec} then judges. */
    Optional<String> chipOfPanel() {
        return chipOfPanel;
    }

    Result<Chip> spec(FurtherChecks checks) throws IOException {
        if (spec == null) {
            spec = Specs.read(file, checks);
        }
        return spec;
    }

    Result<Panel> panel(Chip chip, FurtherChecks checks) throws IOException {
        return Specs.readPanel(file, chip, checks);
    }

    private static Optional<Source> peek(Path file) throws IOException {
        // A pipe can be read only once.
        if (!Files.isRegularFile(file) || Files.size(file) > Limits.FILE_BYTES) {
            return Optional.empty();
        }
        try {
            return Optional.of(TextFiles.read(file, Limits.FILE_BYTES));
        } catch (BadTextException e) {
            return Optional.empty();
        }
    }
}
