package dev.chipwright.emit.reference;

import dev.chipwright.emit.render.Outputs;
import dev.chipwright.model.Cell;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Rule;
import dev.chipwright.model.print.CellPrinter;
import dev.chipwright.model.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A chip in a few facts, for the head of its page and for the index. */
record Summary(String name, String stem, String doc, String datasheet, Optional<String> datasheetOf, List<Fact> facts) {
    record Fact(String label, String value) {}

    static Summary of(Chip chip) {
        List<Fact> facts = new ArrayList<>();
        chip.memory().ifPresent(memory -> {
            facts.add(new Fact(
                    "Matrix",
                    (MemoryTables.hasOneSize(memory) ? "" : "up to ") + memory.columns() + " × " + memory.rows()
                            + (memory.icons().isPresent() ? " + icons" : "")));
            facts.add(new Fact("Levels", levels(memory)));
        });
        long commands = chip.commands().stream()
                .filter(command -> command.kind() == Command.Kind.NORMAL)
                .count();
        int banks = Outputs.banks(chip, List.of()).size();
        facts.add(new Fact("Commands", commands + (banks > 1 ? " in " + banks + " banks" : "")));
        Curves.of(chip).stream()
                .flatMap(curves -> curves.limits().stream())
                .filter(limit -> limit.upper() && limit.rule().severity() == Rule.Severity.ERROR)
                .mapToDouble(Curves.Limit::volts)
                .min()
                .ifPresent(volts -> facts.add(new Fact("Voltage limit", Numbers.format(volts) + " V")));
        chip.pads()
                .ifPresent(pads -> facts.add(new Fact(
                        pads.inheritedFrom().map(base -> "Pads of the " + base).orElse("Pads"),
                        Integer.toString(pads.variants().get(0).pads().size()))));
        if (!chip.buses().isEmpty()) {
            facts.add(new Fact(
                    "Buses",
                    chip.buses().stream().map(bus -> Phrases.bus(bus.kind())).collect(Collectors.joining(", "))));
        }
        String datasheet = chip.datasheet()
                .map(sheet -> sheet.title() + (sheet.version().isEmpty() ? "" : ", version " + sheet.version()))
                .orElse("");
        return new Summary(
                chip.name(),
                Outputs.stem(chip),
                chip.about().doc(),
                datasheet,
                chip.datasheet().flatMap(Chip.Datasheet::inheritedFrom),
                facts);
    }

    private static String levels(Memory memory) {
        if (memory.isColour()) {
            // A driver sends RGB565, whatever else the chip takes.
            return memory.cells().stream().anyMatch(cell -> cell.pixel() == Cell.Pixel.RGB565)
                    ? "65,536 colours"
                    : "colour";
        }
        return CellPrinter.levels(memory.cells());
    }
}
