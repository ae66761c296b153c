package dev.chipwright.porting.diff;

import dev.chipwright.compiler.names.ApiMember;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Changes to the memory and the glass. */
record PictureChanges(Sides sides, Changes changes) {
    void find() {
        Optional<Memory> old = sides.before().chip().memory();
        Optional<Memory> now = sides.after().chip().memory();
        if (old.isPresent() && now.isPresent()) {
            compareMemory(old.get(), now.get());
            compareGlass();
            compareNeeds();
        } else {
            changes.item(Change.Area.MEMORY, "memory")
                    .compare(
                            "",
                            old.map(PictureChanges::size).orElse(Term.NONE),
                            now.map(PictureChanges::size).orElse(Term.NONE))
                    .breaks(Suspects.wholeDriver(sides.after().chip()));
        }
    }

    private static Term size(Memory memory) {
        return Term.of(memory.columns() + " x " + memory.rows());
    }

    private void compareMemory(Memory old, Memory now) {
        memory("size", (memory, side) -> size(memory));
        memory("bits_per_pixel", (memory, side) -> Term.of(memory.bitsPerPixel()));
        memory("page", (memory, side) -> side.name(memory.page())).breaks(setterOf(Optional.of(now.page())));
        memory("column", (memory, side) -> side.name(memory.column())).breaks(setterOf(Optional.of(now.column())));
        memory(
                        "start_line",
                        (memory, side) -> memory.startLine().map(side::name).orElse(Term.NONE))
                .breaks(Suspects.driver("scroll", "autoScroll").or(setterOf(now.startLine())));
        memory("bits_reversed", (memory, side) -> side.term(memory.bitsReversed()));
        memory(
                        "icons",
                        (memory, side) -> memory.icons()
                                .map(icons -> Term.join(
                                        Term.of("page " + icons.page()),
                                        side.settings(icons.shownBy()).after(", shown by ")))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("icons"));
        memory(
                "window",
                (memory, side) -> memory.window()
                        .map(window -> Term.join(
                                side.name(window.firstColumn()).after("columns "),
                                side.name(window.lastColumn()).after(".."),
                                side.name(window.firstPage()).after(", pages "),
                                side.name(window.lastPage()).after("..")))
                        .orElse(Term.NONE));
        Changes.Item advance = changes.item(Change.Area.MEMORY, "advance");
        List<PointerModes.Difference> differences = PointerModes.differences(sides, old, now);
        for (PointerModes.Difference mode : differences) {
            advance.changed(mode.when().isEmpty() ? "" : "with " + mode.when(), mode.before(), mode.after())
                    .wire(true);
        }
        Set<String> known =
                old.modes().stream().map(PointerModes::describe).collect(Collectors.toCollection(HashSet::new));
        differences.forEach(mode -> known.add(mode.after()));
        for (Memory.Mode mode : now.modes()) {
            if (known.add(PointerModes.describe(mode))) {
                advance.added(Term.join(
                                Term.of(PointerModes.describe(mode)),
                                sides.after().settings(mode.when()).after(", with "))
                        .text());
            }
        }
        if (differences.isEmpty()) {
            advance.compare("unsure", unsure(old), unsure(now)).wire(true);
        }
    }

    private static Term unsure(Memory memory) {
        return Term.all(
                memory.modes().stream().filter(Memory.Mode::unsure).map(mode -> Term.of(PointerModes.describe(mode))));
    }

    private void compareGlass() {
        glass(
                        "inverted",
                        (glass, side) -> glass.inverted()
                                .map(inverted -> inverted(inverted, side))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("invert"));
        glass("all_on", (glass, side) -> side.term(glass.allOn()));
        glass("mirror_x", (glass, side) -> mirror(glass.mirrorX(), side))
                .wire(mirrorMatters(Glass::mirrorX))
                .breaks(Suspects.driver("mirror")
                        .or(setterOf(glassOf(sides.after()).mirrorX().map(Glass.Mirror::id))));
        glass("mirror_y", (glass, side) -> mirror(glass.mirrorY(), side))
                .wire(mirrorMatters(Glass::mirrorY))
                .breaks(Suspects.driver("mirror")
                        .or(setterOf(glassOf(sides.after()).mirrorY().map(Glass.Mirror::id))));
        glass(
                        "voltage registers",
                        (glass, side) ->
                                Term.all(glass.voltageRegisters().stream().map(side::name)))
                .breaks(Suspects.driver("lcdVoltage"));
        glass("default voltage", (glass, side) -> WiringChanges.volts(glass.defaultVoltage()));
        glass("contrast", (glass, side) -> glass.contrast().map(side::name).orElse(Term.NONE))
                .breaks(Suspects.driver("contrast"));
        scan("commons", Glass.Scan::commons);
        scan("lines", Glass.Scan::lines);
        scan("first_common", Glass.Scan::firstCommon);
        scan("shown_from", Glass.Scan::shownFrom);
        scan("shown_to", Glass.Scan::shownTo);
        glass(
                        "partial",
                        (glass, side) -> glass.partial()
                                .map(partial -> Term.join(
                                        formulas(partial.on(), side).after("on: "),
                                        formulas(partial.off(), side).after("; off: ")))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("partial", "partialOff"));
        glass(
                        "palette",
                        (glass, side) -> glass.palette()
                                .map(palette -> palette(palette, side))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("palette"));
    }

    /** A mirror that was a strap cost no bytes. */
    private boolean mirrorMatters(Function<Glass, Optional<Glass.Mirror>> axis) {
        Optional<Glass.Mirror> old = axis.apply(glassOf(sides.before()));
        return old.isPresent()
                && (sides.before().get(old.get().id()).kind() == Variable.Kind.REGISTER
                        || sides.partnerOf(old.get().id()).isPresent());
    }

    /** A scan key is left out where it only follows the size or another key, as it does by default. */
    private void scan(String key, Function<Glass.Scan, Expr> part) {
        if (!isDefault(key, part, sides.before()) || !isDefault(key, part, sides.after())) {
            glass("scan " + key, (glass, side) -> side.term(part.apply(glass.scan())));
        }
    }

    private static boolean isDefault(String key, Function<Glass.Scan, Expr> part, Side side) {
        Glass.Scan scan = glassOf(side).scan();
        Expr expr = part.apply(scan);
        int rows = side.chip().memory().orElseThrow().rows();
        return switch (key) {
            case "commons" -> expr.equals(new Expr.Whole(rows));
            case "lines" -> expr.equals(new Expr.Whole(rows)) || expr.equals(scan.commons());
            case "shown_to" -> expr.equals(new Expr.Whole(rows - 1L));
            default -> false;
        };
    }

    private void compareNeeds() {
        Side before = sides.before();
        Side after = sides.after();
        Matching<Glass.Need> needs = new Matching<>(
                        glassOf(before).needs(), glassOf(after).needs())
                .by(a -> before.meaning(a.holds()), b -> after.meaning(b.holds()), (a, b) -> true)
                .by(
                        a -> "any",
                        b -> "any",
                        (a, b) -> before.inputs(a.holds()).stream()
                                .map(before::key)
                                .anyMatch(after.inputs(b.holds())::contains));
        Changes.Item item = changes.item(Change.Area.GLASS, "needs");
        needs.removed().forEach(gone -> item.removed(before.term(gone.holds()).text()));
        needs.added()
                .forEach(added -> item.added(after.term(added.holds()).text()).wire(true));
        for (Matching.Pair<Glass.Need> pair : needs.pairs()) {
            item.compare(
                            "",
                            before.term(pair.before().holds()),
                            after.term(pair.after().holds()))
                    .wire(true);
            item.compare(
                    "fix",
                    before.settings(pair.before().fix()),
                    after.settings(pair.after().fix()));
        }
    }

    /** A register that the driver takes over leaves the panel builder. */
    private Predicate<ApiMember> setterOf(Optional<String> newId) {
        return member -> member.owner().equals("Panels.Builder")
                && sides.variables().pairs().stream()
                        .anyMatch(pair -> newId.equals(Optional.of(pair.after().id()))
                                && Suspects.of(pair.before()).test(member));
    }

    private Changes.Draft memory(String key, BiFunction<Memory, Side, Term> term) {
        return compare(
                Change.Area.MEMORY, key, side -> term.apply(side.chip().memory().orElseThrow(), side));
    }

    private Changes.Draft glass(String key, BiFunction<Glass, Side, Term> term) {
        return compare(Change.Area.GLASS, key, side -> term.apply(glassOf(side), side));
    }

    private Changes.Draft compare(Change.Area area, String key, Function<Side, Term> term) {
        return changes.item(area, key)
                .compare("", term.apply(sides.before()), term.apply(sides.after()))
                .wireUnlessAdded();
    }

    private static Glass glassOf(Side side) {
        return side.chip().glass().orElseThrow();
    }

    private static Term inverted(Glass.Switch inverted, Side side) {
        return Term.join(
                side.term(inverted.when()),
                side.settings(inverted.on()).after("; on: "),
                side.settings(inverted.off()).after("; off: "));
    }

    private static Term mirror(Optional<Glass.Mirror> mirror, Side side) {
        return mirror.map(found -> side.name(found.id()).after(found.value() == 0 ? "!" : ""))
                .orElse(Term.NONE);
    }

    private static Term formulas(List<Glass.Formula> formulas, Side side) {
        return Term.all(formulas.stream()
                .map(formula -> Term.join(
                        side.name(formula.register()),
                        side.term(formula.value()).after(" = "))));
    }

    private static Term palette(Glass.Palette palette, Side side) {
        Term levels = Term.NONE;
        for (List<String> level : palette.levels()) {
            for (int frame = 0; frame < level.size(); frame++) {
                levels = Term.join(levels, side.name(level.get(frame)), Term.of(frame + 1 < level.size() ? " " : "; "));
            }
        }
        return Term.join(
                levels,
                side.term(palette.steps()).after("steps: "),
                side.term(palette.frames()).after("; frames: "));
    }
}
