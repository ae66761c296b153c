package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import java.util.LinkedHashMap;
import java.util.Map;

/** No bits have two of the jobs for which a driver sets them, such as moving the pointer and mirroring. */
final class RegisterRoles {
    private final Chip chip;
    private final Report report;
    private final Map<Variable.Slice, String> jobs = new LinkedHashMap<>();

    RegisterRoles(Chip chip, Report report) {
        this.chip = chip;
        this.report = report;
    }

    void check(Memory memory, Glass glass, Places places) {
        // The readers have kept these apart from each other where they must be.
        note(memory.page(), "the pointer's page");
        note(memory.column(), "the pointer's column");
        memory.startLine().ifPresent(id -> note(id, "the start line"));
        glass.mirrorX().ifPresent(mirror -> note(mirror.id(), "the mirror of the columns"));
        glass.mirrorY().ifPresent(mirror -> note(mirror.id(), "the mirror of the rows"));

        Position inMemory = memory.about().position();
        memory.exchanged().ifPresent(bit -> claim(bit.id(), "the exchange of the axes", Code.BAD_MEMORY, inMemory));
        memory.scrollArea()
                .ifPresent(area -> area.set()
                        .forEach(formula ->
                                claim(formula.register(), "part of the scroll area", Code.BAD_MEMORY, inMemory)));
        glass.mirrorX()
                .flatMap(Glass.Mirror::with)
                .ifPresent(bit -> claim(bit.id(), "set with 'mirror_x'", Code.BAD_GLASS, places.glass("mirror_x")));
        glass.mirrorY()
                .flatMap(Glass.Mirror::with)
                .ifPresent(bit -> claim(bit.id(), "set with 'mirror_y'", Code.BAD_GLASS, places.glass("mirror_y")));
        Position inScan = places.glass("scan");
        glass.scan()
                .fit()
                .forEach(formula -> requireFree(formula.register(), "fitted to the panel", Code.BAD_GLASS, inScan));
        glass.scan().offset().ifPresent(id -> requireFree(id, "the offset", Code.BAD_GLASS, inScan));
    }

    private void note(String id, String job) {
        jobs.put(chip.variable(id).orElseThrow().place(), job);
    }

    private void claim(String id, String job, Code code, Position at) {
        requireFree(id, job, code, at);
        note(id, job);
    }

    private void requireFree(String id, String job, Code code, Position at) {
        Variable.Slice place = chip.variable(id).orElseThrow().place();
        jobs.entrySet().stream()
                .filter(other -> other.getKey().overlaps(place))
                .findFirst()
                .ifPresent(other -> report.error(
                        code,
                        at,
                        id + " cannot be both " + job + " and " + other.getValue(),
                        "Use a register of its own."));
    }
}
