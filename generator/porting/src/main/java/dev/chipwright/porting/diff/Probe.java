package dev.chipwright.porting.diff;

import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Setting;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Something about a chip that can be seen or measured.
 *
 * @param inputs the registers and straps that it depends on
 * @param words for a condition, what the chip does while it is false and while it is true; none for a number
 */
record Probe(String subject, String unit, Expr expr, Set<String> inputs, List<String> words) {
    static final String BIAS = "the bias";

    private static final Expr ZERO = new Expr.Whole(0);

    boolean isNumber() {
        return words.isEmpty();
    }

    /** Its value, which is 0 or 1 for a condition, or NaN if it is unknown. */
    double read(Side side, Values state) {
        double value = side.evaluator().real(expr, state).orElse(Double.NaN);
        return isNumber() || Double.isNaN(value) ? value : Math.abs(Math.signum(value));
    }

    /** A chip's probes. What its memory or glass does not mention counts as off. */
    static List<Probe> of(Side side) {
        List<Probe> probes = new ArrayList<>();
        for (Quantity quantity : side.chip().quantities()) {
            if (quantity.id().equals(Quantity.LCD_VOLTAGE)) {
                probes.add(number(side, "the LCD voltage", "V", quantity.is()));
            } else if (quantity.id().equals(Quantity.BIAS)) {
                probes.add(number(side, BIAS, "", quantity.is()));
            } else if (!quantity.unit().isEmpty()) {
                probes.add(number(side, side.key(quantity.id()), quantity.unit(), quantity.is()));
            }
        }
        side.chip().glass().ifPresent(glass -> probes.addAll(of(side, glass)));
        side.chip().memory().ifPresent(memory -> probes.addAll(of(side, memory)));
        side.chip()
                .reads()
                .data()
                .ifPresent(read -> probes.add(condition(
                        side, read.holdsPointer(), "moves the pointer on a read", "holds the pointer on a read")));
        return probes;
    }

    private static List<Probe> of(Side side, Glass glass) {
        Glass.Scan scan = glass.scan();
        Function<Glass.Mirror, Expr> isOn = mirror -> side.allOf(List.of(mirror.setting(true)));
        List<Probe> probes = new ArrayList<>(List.of(
                condition(
                        side,
                        glass.inverted().map(Glass.Switch::when),
                        "shows the picture as it is",
                        "inverts the picture"),
                condition(side, glass.allOn(), "shows RAM", "turns all dots on"),
                condition(side, glass.mirrorX().map(isOn), "does not mirror x", "mirrors x"),
                condition(side, glass.mirrorY().map(isOn), "does not mirror y", "mirrors y"),
                condition(side, glass.bgr(), "keeps the order RGB", "swaps red and blue (bgr)"),
                condition(side, scan.interleaved(), "drives the commons in order", "interleaves the commons"),
                condition(
                        side,
                        scan.halvesSwapped(),
                        "leaves the halves of the commons in place",
                        "swaps the halves of the commons"),
                number(side, "the first common", "", scan.firstCommon()),
                number(
                        side,
                        "the display offset",
                        "",
                        scan.offset().map(side::valueOf).orElse(ZERO)),
                number(side, "the first line shown", "", scan.shownFrom())));
        glass.palette().ifPresent(palette -> {
            probes.add(number(side, "the count of pulse steps", "", palette.steps()));
            probes.add(number(side, "the count of frames", "", palette.frames()));
        });
        return probes;
    }

    private static List<Probe> of(Side side, Memory memory) {
        Optional<Memory.Icons> icons = memory.icons();
        Optional<Memory.ScrollArea> area = memory.scrollArea();
        return List.of(
                condition(
                        side,
                        memory.bitsReversed(),
                        "keeps the dots of a cell in order",
                        "reverses the dots of a cell"),
                condition(
                        side,
                        icons.map(row -> side.allOf(List.of(new Setting(memory.page(), row.page())))),
                        "selects a page of the picture",
                        "selects the icon row"),
                condition(side, icons.map(row -> side.allOf(row.shownBy())), "shows no icon row", "shows an icon row"),
                condition(
                        side,
                        Optional.of(vertical(side, memory.modes())),
                        "makes data advance along the columns",
                        "makes data advance along the pages"),
                condition(
                        side,
                        memory.exchanged().map(bit -> side.allOf(List.of(bit.setting(true)))),
                        "does not exchange the axes",
                        "exchanges the axes"),
                condition(side, memory.disturbedWhen(), "leaves its RAM alone", "moves its RAM by itself"),
                condition(
                        side,
                        area.flatMap(Memory.ScrollArea::fromBottom),
                        "counts the scroll area from the top",
                        "counts the scroll area from the bottom"),
                number(
                        side,
                        "the start line",
                        "",
                        memory.startLine().map(side::valueOf).orElse(ZERO)),
                number(
                        side,
                        "the top of the scroll area",
                        "",
                        area.map(Memory.ScrollArea::top).orElse(ZERO)));
    }

    private static Expr vertical(Side side, List<Memory.Mode> modes) {
        Expr vertical = ZERO;
        for (int i = modes.size() - 1; i >= 0; i--) {
            Expr own = new Expr.Whole(modes.get(i).vertical() ? 1 : 0);
            vertical = new Expr.Apply(
                    Expr.Op.CHOOSE, List.of(side.allOf(modes.get(i).when()), own, vertical), Expr.Type.INT);
        }
        return vertical;
    }

    static Probe number(Side side, String subject, String unit, Expr expr) {
        return new Probe(subject, unit, expr, side.inputs(expr), List.of());
    }

    static Probe condition(Side side, Optional<Expr> given, String ifFalse, String ifTrue) {
        Expr expr = given.orElse(ZERO);
        return new Probe(ifTrue, "", expr, side.inputs(expr), List.of(ifFalse, ifTrue));
    }
}
