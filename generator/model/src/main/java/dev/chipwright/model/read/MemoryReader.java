package dev.chipwright.model.read;

import dev.chipwright.model.About;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.yaml.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the display RAM, and makes sure that the pointer's registers can address all of it. */
final class MemoryReader {
    private final Symbols symbols;
    private final Scalars scalars;
    private final Report report;
    private final Expressions expressions;
    private final Set<String> taken = new HashSet<>();

    MemoryReader(Symbols symbols, Expressions expressions) {
        this.symbols = symbols;
        this.scalars = symbols.scalars;
        this.report = symbols.report;
        this.expressions = expressions;
    }

    Memory read(Node.Entry entry) {
        Fields fields = scalars.fields(Shape.MEMORY, entry);
        int columns = fields.required("columns", this::side).orElse(1);
        int rows = fields.required("rows", this::side).orElse(1);
        int pages = (rows + 7) / 8;
        int bitsPerPixel = fields.optional("bits_per_pixel", this::bitsPerPixel).orElse(1);
        Optional<Variable> page = fields.required("page", node -> address(node, pages, "page"));
        Optional<Variable> column = fields.required("column", node -> address(node, columns, "column"));
        Optional<String> startLine =
                fields.optional("start_line", node -> address(node, rows, "row").id());
        Optional<Expr> reversed = fields.optional("bits_reversed", expressions::whole);
        Optional<Memory.Icons> icons = fields.section("icons", found -> icons(found, page, pages));
        Optional<Memory.Window> window = fields.section("window", found -> window(found, columns, pages));
        About about = fields.about();
        List<Memory.Mode> modes = fields.optional("advance", node -> modes(node, fields.has("window")))
                .orElse(List.of(new Memory.Mode(
                        List.of(),
                        false,
                        Memory.End.STOP,
                        false,
                        false,
                        true,
                        new About(about.position(), "", "", false))));
        fields.finish();
        if ((long) columns * pages * bitsPerPixel > Limits.MEMORY_BYTES) {
            throw report.tooMany(fields.position(), "bytes of display RAM", Limits.MEMORY_BYTES);
        }
        return new Memory(
                columns,
                rows,
                bitsPerPixel,
                page.orElseThrow().id(),
                column.orElseThrow().id(),
                startLine,
                reversed,
                icons,
                window,
                modes,
                about);
    }

    private int side(Node node) {
        if (scalars.whole(node) > Limits.MEMORY_SIDE) {
            throw report.tooMany(node.position(), "columns or rows", Limits.MEMORY_SIDE);
        }
        return scalars.whole(node, 1, Limits.MEMORY_SIDE);
    }

    private int bitsPerPixel(Node node) {
        long bits = scalars.whole(node);
        if (bits != 1 && bits != 2 && bits != 4) {
            throw scalars.expected("1, 2 or 4", node, "");
        }
        return (int) bits;
    }

    /** A register with no other job, which takes 0 to {@code count - 1}. */
    private Variable address(Node node, int count, String what) {
        Variable register = symbols.register(node);
        if (register.name().equals("bank") || !taken.add(register.id())) {
            throw report.drop(
                    Code.BAD_MEMORY,
                    node.position(),
                    register.id() + " already has another job",
                    "Use a register of its own.");
        }
        for (int value = count - 1; value >= 0; value--) {
            requireHolds(register, value, what, node.position());
        }
        return register;
    }

    private void requireHolds(Variable register, int value, String what, Position at) {
        if (!register.accepts(value)) {
            throw report.drop(
                    Code.BAD_MEMORY,
                    at,
                    register.id() + " cannot hold " + what + " " + value,
                    "Change the size of the memory, or the 'bits', 'range' or 'values' of " + register.id() + ".");
        }
    }

    private Memory.Icons icons(Node.Entry entry, Optional<Variable> pageRegister, int pages) {
        Fields fields = scalars.fields(Shape.ICONS, entry);
        Optional<Integer> page = fields.required("page", node -> scalars.whole(node, 0, Limits.MEMORY_SIDE));
        List<Setting> shownBy = fields.optional("shown_by", symbols::settings).orElse(List.of());
        fields.finish();
        if (page.orElseThrow() < pages) {
            throw report.drop(
                    Code.BAD_MEMORY,
                    fields.at("page"),
                    "page " + page.orElseThrow() + " belongs to the picture, which has pages 0.." + (pages - 1),
                    "Leave the icon row out of 'rows'.");
        }
        pageRegister.ifPresent(register -> requireHolds(register, page.orElseThrow(), "page", fields.at("page")));
        return new Memory.Icons(page.orElseThrow(), shownBy);
    }

    private Memory.Window window(Node.Entry entry, int columns, int pages) {
        Fields fields = scalars.fields(Shape.WINDOW, entry);
        List<String> ids = new ArrayList<>();
        for (String key : Shape.WINDOW.keys()) {
            boolean column = key.endsWith("column");
            fields.required(key, node -> address(node, column ? columns : pages, column ? "column" : "page"))
                    .ifPresent(register -> ids.add(register.id()));
        }
        fields.finish();
        return new Memory.Window(ids.get(0), ids.get(1), ids.get(2), ids.get(3));
    }

    private List<Memory.Mode> modes(Node node, boolean hasWindow) {
        if (scalars.items(node).isEmpty()) {
            throw scalars.expected("at least one pointer mode", node, "");
        }
        return scalars.list(node, item -> mode(item, hasWindow));
    }

    private Memory.Mode mode(Node node, boolean hasWindow) {
        Fields fields = scalars.fields(Shape.MODE, node);
        Optional<Memory.End> end = fields.optional("at_end", value -> scalars.choice(value, Memory.End.values()));
        Memory.Mode mode = new Memory.Mode(
                fields.optional("when", symbols::settings).orElse(List.of()),
                fields.optional("along", value -> scalars.keyword(value, "columns", "pages"))
                        .equals(Optional.of("pages")),
                end.orElse(Memory.End.STOP),
                fields.optional("pages", value -> scalars.keyword(value, "ascend", "descend"))
                        .equals(Optional.of("descend")),
                fields.optional("windowed", scalars::yesOrNo).orElse(false),
                fields.optional("unsure", scalars::yesOrNo).orElse(end.isEmpty()),
                fields.about());
        fields.finish();
        if (mode.windowed() && !hasWindow) {
            throw report.drop(
                    Code.BAD_MEMORY, fields.at("windowed"), "the memory has no window", "Add 'window' to 'memory'.");
        }
        return mode;
    }
}
