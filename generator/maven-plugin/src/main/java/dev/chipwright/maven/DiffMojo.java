package dev.chipwright.maven;

import dev.chipwright.compiler.SpecSelection;
import dev.chipwright.compiler.SpecSet;
import dev.chipwright.emit.output.OutputFiles;
import dev.chipwright.model.Chip;
import dev.chipwright.model.text.SafeText;
import dev.chipwright.porting.diff.SpecDiff;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Compares the project's specs with a baseline, and fails the build on a breaking change. */
@Mojo(name = "diff", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class DiffMojo extends SpecsMojo {
    /**
     * The specs as they were released: a file, or a folder of them. Each is compared with the project's chip of the same
     * name, or with its only chip.
     */
    @Parameter(property = "chipwright.baseline", required = true)
    private File baseline;

    /** What fails the build: a "breaking" change of the generated API or of the bytes on the wire, "any", or "none". */
    @Parameter(property = "chipwright.failOn", defaultValue = "breaking")
    private String failOn;

    /** A file to write the differences to as Markdown, for a pull request. */
    @Parameter(property = "chipwright.reportFile")
    private @Nullable File reportFile;

    @Override
    void run() throws IOException, MojoFailureException {
        String gate = failOn.strip().toLowerCase(Locale.ROOT);
        if (!List.of("breaking", "any", "none").contains(gate)) {
            throw new MojoFailureException(
                    "failOn is '" + SafeText.line(failOn) + "', but must be breaking, any or none");
        }
        List<Chip> current = chipsOf(readSpecs(select()));
        List<Chip> released = readBaseline();
        List<String> faults = new ArrayList<>();
        List<String> markdown = new ArrayList<>();
        for (Chip old : released) {
            Optional<Chip> now = released.size() == 1 && current.size() == 1
                    ? Optional.of(current.get(0))
                    : current.stream()
                            .filter(chip -> chip.name().equalsIgnoreCase(old.name()))
                            .findFirst();
            if (now.isEmpty()) {
                String fault = SafeText.line(old.name()) + " is in the baseline, but no longer in the project.";
                getLog().warn(fault);
                markdown.add(fault + "\n");
                faults.add(fault);
                continue;
            }
            SpecDiff diff = SpecDiff.of(old, now.get());
            boolean fails = gate.equals("any") ? !diff.changes().isEmpty() : diff.isBreaking();
            diff.toText(false).lines().forEach(fails ? getLog()::warn : getLog()::info);
            markdown.add(diff.toMarkdown());
            if (fails) {
                faults.add(SafeText.line(diff.newChip()) + " has " + diff.summary());
            }
        }
        if (reportFile != null) {
            OutputFiles.write(reportFile.toPath(), String.join("\n", markdown).getBytes(StandardCharsets.UTF_8));
        }
        if (!faults.isEmpty() && !gate.equals("none")) {
            throw new MojoFailureException(
                    String.join(" ", faults) + " If that is meant, bring " + baseline + " up to date.");
        }
    }

    private List<Chip> readBaseline() throws IOException, MojoFailureException {
        Path path = baseline.toPath();
        if (!Files.exists(path)) {
            throw new MojoFailureException(
                    "The baseline " + baseline + " does not exist. Copy the released spec there.");
        }
        SpecSelection selection = new SpecSelection();
        (Files.isDirectory(path) ? SpecSelection.filesIn(path) : List.of(path)).forEach(selection::addFile);
        SpecSet specs = selection.read();
        if (specs.hasErrors()) {
            log(specs.diagnostics());
            throw new MojoFailureException("The baseline " + baseline + " has errors");
        }
        if (specs.entries().isEmpty()) {
            throw new MojoFailureException("The baseline " + baseline + " holds no spec");
        }
        return chipsOf(specs);
    }

    private static List<Chip> chipsOf(SpecSet specs) {
        return specs.entries().stream().map(SpecSet.Entry::chip).toList();
    }
}
