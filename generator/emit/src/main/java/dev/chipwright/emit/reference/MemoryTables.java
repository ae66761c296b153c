package dev.chipwright.emit.reference;

import dev.chipwright.emit.reference.FactTable.Cell;
import dev.chipwright.emit.reference.FactTable.Row;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.print.ExprPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of how RAM becomes a picture. */
final class MemoryTables {
    private MemoryTables() {}

    static List<FactTable> of(Chip chip) {
        if (chip.memory().isEmpty()) {
            return List.of();
        }
        Memory memory = chip.memory().get();
        Glass glass = chip.glass().orElseThrow();
        return List.of(layout(chip, memory, glass), modes(chip, memory), needs(chip, glass));
    }

    private static FactTable layout(Chip chip, Memory memory, Glass glass) {
        List<Row> rows = new ArrayList<>();
        String cell = memory.bitsPerPixel() == 1
                ? "one byte"
                : memory.bitsPerPixel() + " bytes, the first with the highest bit of each level";
        rows.add(Row.of(
                "memory-size",
                "RAM size",
                memory.about(),
                Cell.text("Size"),
                Cell.text(
                        memory.columns() + " columns × " + memory.rows() + " rows, in " + memory.pages() + " pages")));
        rows.add(Row.of(Cell.text("A column of a page"), Cell.text("Eight rows with D0 on top, in " + cell)));
        add(rows, "D7 is on top while", memory.bitsReversed().map(ExprPrinter::print));
        add(rows, "Pointer", Optional.of("page " + memory.page() + ", column " + memory.column()));
        add(
                rows,
                "Window",
                memory.window()
                        .map(w -> "columns " + w.firstColumn() + ".." + w.lastColumn() + ", pages " + w.firstPage()
                                + ".." + w.lastPage()));
        add(rows, "Start line", memory.startLine());
        add(
                rows,
                "Icon row",
                memory.icons()
                        .map(icons -> "D0 of page " + icons.page()
                                + (icons.shownBy().isEmpty()
                                        ? ""
                                        : ", shown by " + Phrases.settings(chip, icons.shownBy()))));
        add(rows, "Mirrored in x while", glass.mirrorX().map(mirror -> mirror.id() + " = " + mirror.value()));
        add(rows, "Mirrored in y while", glass.mirrorY().map(mirror -> mirror.id() + " = " + mirror.value()));
        add(rows, "Inverted while", glass.inverted().map(inverted -> ExprPrinter.print(inverted.when())));
        add(rows, "All on while", glass.allOn().map(ExprPrinter::print));
        add(
                rows,
                "Scanned lines",
                Optional.of(glass.scan().lines())
                        .filter(lines -> !(lines instanceof Expr.Whole))
                        .map(ExprPrinter::print));
        chip.reads()
                .data()
                .ifPresent(data -> rows.add(Row.of(
                        "data-read",
                        "data read",
                        data.about(),
                        Cell.text("Reading"),
                        Cell.text("Dummy reads after an address is set: " + data.dummyReads())
                                .and(Cell.text(data.holdsPointer()
                                        .map(holds -> "The pointer stays while " + ExprPrinter.print(holds))
                                        .orElse(""))))));
        return FactTable.of("", rows.stream(), "What", "How");
    }

    private static FactTable modes(Chip chip, Memory memory) {
        List<Row> rows = new ArrayList<>();
        for (Memory.Mode mode : memory.modes()) {
            String line = mode.vertical() ? "column" : "page";
            String end = switch (mode.atEnd()) {
                case STOP -> "stops";
                case WRAP -> "returns to the start of the " + line;
                case CARRY -> "goes on in the next " + line;
            };
            String when = Phrases.settings(chip, mode.when());
            rows.add(Row.of(
                    "advance-" + (rows.size() + 1),
                    ("pointer advance " + when).strip(),
                    mode.about(),
                    when.isEmpty() ? Cell.text(rows.isEmpty() ? "always" : "otherwise") : Cell.code(when),
                    Cell.text((mode.vertical() ? "page by page" : "column by column")
                            + (mode.pagesDescend() ? ", pages counting down" : "")
                            + (mode.windowed() ? ", inside the window" : "")),
                    Cell.text(end).and(Cell.tag(mode.unsure() ? "unsure" : ""))));
        }
        return FactTable.of("How the pointer advances", rows.stream(), "When", "It moves", "At the end it");
    }

    private static FactTable needs(Chip chip, Glass glass) {
        Stream<Row> rows = glass.needs().stream()
                .map(need -> Row.of(
                        Cell.text(need.reason()),
                        Cell.code(ExprPrinter.print(need.holds())),
                        Cell.code(Phrases.settings(chip, need.fix()))));
        return FactTable.of("Why the glass is blank", rows, "Reason", "Must hold", "Mend it with");
    }

    private static void add(List<Row> rows, String what, Optional<String> how) {
        how.ifPresent(code -> rows.add(Row.of(Cell.text(what), Cell.code(code))));
    }
}
