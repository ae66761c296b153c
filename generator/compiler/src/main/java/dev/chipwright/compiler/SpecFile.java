package dev.chipwright.compiler;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Source;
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
    private static final String PANEL = "panel";

    /** A longer text is read again when it is needed, so that a folder of them does not fill the heap. */
    private static final int LONGEST_KEPT = 1 << 16;

    private final Path file;

    /** Empty where the file is long, or the reader of specs must see for itself. */
    private final Optional<Source> text;

    private final Optional<String> chipOfPanel;
    private @Nullable Result<Chip> spec;

    SpecFile(Path file) throws IOException {
        this.file = file;
        Optional<Source> peeked = peek(file);
        this.text = peeked.filter(source -> source.text().length() <= LONGEST_KEPT);
        // The search saves parsing every spec twice.
        this.chipOfPanel =
                peeked.filter(source -> mayHavePanelKey(source.text())).flatMap(Specs::chipOfPanel);
    }

    /** The chip that a panel file names. Empty for any other file, which {@link #spec} then judges. */
    Optional<String> chipOfPanel() {
        return chipOfPanel;
    }

    Result<Chip> spec() throws IOException {
        if (spec == null) {
            spec = text.isPresent() ? CheckedSpecs.read(text.get(), Specs.beside(file)) : CheckedSpecs.read(file);
        }
        return spec;
    }

    Result<Panel> panel(Chip chip) throws IOException {
        return text.isPresent() ? CheckedSpecs.readPanel(text.get(), chip) : CheckedSpecs.readPanel(file, chip);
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

    /** Whether the word {@code panel}, in any letter case and perhaps in quotes, comes before a colon. */
    private static boolean mayHavePanelKey(String text) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int end = colon;
            while (end > 0 && (text.charAt(end - 1) <= ' ' || "\"'".indexOf(text.charAt(end - 1)) >= 0)) {
                end--;
            }
            if (text.regionMatches(true, end - PANEL.length(), PANEL, 0, PANEL.length())) {
                return true;
            }
        }
        return false;
    }
}
