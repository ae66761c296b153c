package dev.chipwright.model.read;

import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.check.Places;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads how RAM and registers become a picture, and fills in the defaults. */
final class GlassReader {
    private final Symbols symbols;
    private final Scalars scalars;
    private final Report report;
    private final Expressions expressions;
    private final Optional<Memory> memory;
    private final Places places;

    private record Voltage(List<String> registers, OptionalDouble standard) {}

    /** Without a memory the glass is read for its faults alone. */
    GlassReader(Symbols symbols, Expressions expressions, Optional<Memory> memory, Places places) {
        this.symbols = symbols;
        this.scalars = symbols.scalars;
        this.report = symbols.report;
        this.expressions = expressions;
        this.memory = memory;
        this.places = places;
    }

    Glass read(Position at, Node node) {
        Fields fields = new Fields(scalars, Shape.GLASS, at, node);
        Voltage voltage =
                fields.section("voltage", this::voltage).orElse(new Voltage(List.of(), OptionalDouble.empty()));
        Glass glass = new Glass(
                fields.optional("needs", needs -> scalars.list(needs, this::need))
                        .orElse(List.of()),
                fields.section("inverted", this::inverted),
                fields.optional("all_on", expressions::whole),
                fields.optional("mirror_x", this::oneBit),
                fields.optional("mirror_y", this::oneBit),
                fields.optional("scan", this::scan).orElseGet(() -> scan(new Node.Mapping(List.of(), at))),
                fields.section("partial", this::partial),
                fields.section("palette", this::palette),
                voltage.registers(),
                voltage.standard(),
                fields.optional("contrast", symbols::registerId));
        fields.finish();
        if (glass.mirrorX().isPresent()
                && glass.mirrorX().map(Glass.Mirror::id).equals(glass.mirrorY().map(Glass.Mirror::id))) {
            String message = glass.mirrorX().get().id() + " already mirrors the columns";
            throw report.drop(Code.BAD_GLASS, fields.at("mirror_y"), message, "");
        }
        Shape.GLASS.keys().forEach(key -> places.putGlass(key, fields.at(key)));
        return glass;
    }

    private Glass.Need need(Node node) {
        Fields fields = scalars.fields(Shape.NEED, node);
        Optional<Expr> holds = fields.required("holds", expressions::whole);
        Optional<String> reason = fields.required("reason", scalars::text);
        List<Setting> fix = fields.optional("fix", symbols::settings).orElse(List.of());
        fields.finish();
        return new Glass.Need(holds.orElseThrow(), reason.orElseThrow(), fix, node.position());
    }

    private Glass.Switch inverted(Node.Entry entry) {
        if (entry.value() instanceof Node.Scalar) {
            Glass.Mirror bit = oneBit(
                    entry.value(), "For anything else, write {when: condition, on: {settings}, off: {settings}}.");
            if (symbols.variables.find(bit.id()).orElseThrow().kind() == Variable.Kind.STRAP) {
                return new Glass.Switch(expressions.whole(entry.value()), List.of(), List.of());
            }
            return new Glass.Switch(
                    expressions.whole(entry.value()),
                    List.of(new Setting(bit.id(), bit.value())),
                    List.of(new Setting(bit.id(), 1 - bit.value())));
        }
        Fields fields = scalars.fields(Shape.SWITCH, entry);
        Optional<Expr> when = fields.required("when", expressions::whole);
        Optional<List<Setting>> on = fields.required("on", symbols::settings);
        Optional<List<Setting>> off = fields.required("off", symbols::settings);
        fields.finish();
        return new Glass.Switch(when.orElseThrow(), on.orElseThrow(), off.orElseThrow());
    }

    private Glass.Mirror oneBit(Node node) {
        return oneBit(node, "");
    }

    /** {@code MX}, or {@code !MX} for the opposite polarity. */
    private Glass.Mirror oneBit(Node node, String fix) {
        Cursor cursor = new Cursor(scalars.scalar(node, "a register or strap"), scalars, Code.BAD_GLASS);
        boolean opposite = cursor.takes("!");
        Variable variable = symbols.registerOrStrap(cursor.word("a register or strap"));
        if (!cursor.atEnd()) {
            throw cursor.unexpected("only a register or strap", fix);
        }
        if (variable.bits() != 1 || !variable.accepts(0) || !variable.accepts(1)) {
            throw report.drop(
                    Code.BAD_GLASS, node.position(), variable.id() + " is not one bit that takes 0 and 1", fix);
        }
        return new Glass.Mirror(variable.id(), opposite ? 0 : 1);
    }

    private Voltage voltage(Node.Entry entry) {
        Fields fields = scalars.fields(Shape.VOLTAGE, entry);
        Optional<List<String>> registers = fields.required("registers", node -> scalars.set(node, symbols::registerId));
        Optional<Double> standard = fields.optional("default", scalars::volts);
        fields.finish();
        if (!expressions.declares(Quantity.LCD_VOLTAGE)) {
            throw report.drop(
                    Code.BAD_GLASS,
                    fields.position(),
                    "nothing says which voltage the registers give",
                    "Add the quantity '" + Quantity.LCD_VOLTAGE + "'.");
        }
        return new Voltage(
                registers.orElseThrow(), standard.map(OptionalDouble::of).orElse(OptionalDouble.empty()));
    }

    private Glass.Scan scan(Node node) {
        Fields fields = scalars.fields(Shape.SCAN, node);
        Expr commons = fields.optional("commons", value -> expressions.whole(value, Expressions.Reach.STRAPS))
                .orElse(new Expr.Whole(memory.map(Memory::rows).orElse(1)));
        Expr lines = fields.optional("lines", expressions::whole).orElse(commons);
        Expr last = lines instanceof Expr.Whole count
                ? new Expr.Whole(count.value() - 1)
                : new Expr.Apply(Expr.Op.SUBTRACT, List.of(lines, new Expr.Whole(1)), Expr.Type.INT);
        Glass.Scan scan = new Glass.Scan(
                commons,
                lines,
                fields.optional("first_common", expressions::whole).orElse(new Expr.Whole(0)),
                fields.optional("shown_from", expressions::whole).orElse(new Expr.Whole(0)),
                fields.optional("shown_to", expressions::whole).orElse(last));
        fields.finish();
        return scan;
    }

    private Glass.Partial partial(Node.Entry entry) {
        Fields fields = scalars.fields(Shape.PARTIAL, entry);
        Optional<List<Glass.Formula>> on =
                fields.required("on", node -> formulas(node, Expressions.Reach.STATE_AND_PARAMETERS));
        Optional<List<Glass.Formula>> off = fields.required("off", node -> formulas(node, Expressions.Reach.STATE));
        fields.finish();
        return new Glass.Partial(on.orElseThrow(), off.orElseThrow());
    }

    private List<Glass.Formula> formulas(Node node, Expressions.Reach reach) {
        return symbols.each(
                node,
                Variable.Kind.REGISTER,
                (register, value) -> new Glass.Formula(register.id(), expressions.valueOf(register, value, reach)));
    }

    private Glass.Palette palette(Node.Entry entry) {
        Fields fields = scalars.fields(Shape.PALETTE, entry);
        Optional<List<List<String>>> levels = fields.required("levels", this::levels);
        Optional<Expr> steps = fields.required("steps", expressions::whole);
        Optional<Expr> frames = fields.optional("frames", expressions::whole);
        fields.finish();
        int listed = levels.orElseThrow().get(0).size();
        if (frames.orElse(null) instanceof Expr.Whole count && (count.value() < 1 || count.value() > listed)) {
            throw report.drop(Code.OUT_OF_RANGE, fields.at("frames"), count.value() + " is outside 1.." + listed, "");
        }
        return new Glass.Palette(levels.orElseThrow(), steps.orElseThrow(), frames.orElse(new Expr.Whole(listed)));
    }

    private List<List<String>> levels(Node node) {
        List<List<String>> levels = scalars.set(node, level -> scalars.set(level, symbols::registerId));
        int needed = memory.map(ram -> 1 << ram.bitsPerPixel()).orElse(levels.size());
        if (levels.size() != needed) {
            String message = "the memory has " + needed + " levels, but the palette lists " + levels.size();
            throw report.drop(Code.BAD_GLASS, node.position(), message, "");
        }
        if (levels.stream().anyMatch(level -> level.size() != levels.get(0).size())) {
            throw report.drop(Code.BAD_GLASS, node.position(), "every level needs a register for each frame", "");
        }
        return levels;
    }
}
