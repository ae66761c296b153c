package dev.chipwright.compiler;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads specs and panels as {@link Specs} does, and adds the checks that need more than the model. */
public final class CheckedSpecs {
    private CheckedSpecs() {}

    public static Result<Chip> read(Path file) throws IOException {
        return check(Specs.read(file));
    }

    public static Result<Chip> read(Source source) {
        return check(Specs.read(source));
    }

    public static Result<Chip> read(Source source, Specs.Siblings siblings) {
        return check(Specs.read(source, siblings));
    }

    public static Result<Chip> readBundled(String name) {
        return check(Specs.readBundled(name));
    }

    public static Result<Panel> readPanel(Path file, Chip chip) throws IOException {
        return Specs.readPanel(file, chip);
    }

    public static Result<Panel> readPanel(Source source, Chip chip) {
        return Specs.readPanel(source, chip);
    }

    public static Result<List<Panel>> bundledPanels(Chip chip) {
        return Specs.bundledPanels(chip);
    }

    /** Checks that one chip's panels can be generated together: no two get the same name in Java. */
    public static Result<List<Panel>> checkTogether(List<Panel> panels) {
        return Report.collect(report -> {
            JavaCollisions.check(panels, report);
            return List.copyOf(panels);
        });
    }

    private static Result<Chip> check(Result<Chip> read) {
        if (read.hasErrors()) {
            return read;
        }
        Chip chip = read.orElseThrow();
        Result<Chip> checked = Report.collect(report -> {
            chip.sources().forEach(report::show);
            JavaCollisions.check(chip, report);
            return chip;
        });
        List<Diagnostic> all = new ArrayList<>(read.diagnostics());
        all.addAll(checked.diagnostics());
        return new Result<>(checked.value(), all);
    }
}
