package dev.chipwright.porting.diff;

import dev.chipwright.model.Bit;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Changes to the glass, where both specs have one. */
record GlassChanges(Sides sides, Changes changes) {
    void find() {
        compareGlass();
        compareScan();
        compareNeeds();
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
                        .or(Suspects.setterOf(
                                sides, sides.after().glass().mirrorX().map(Glass.Mirror::id))));
        glass("mirror_y", (glass, side) -> mirror(glass.mirrorY(), side))
                .wire(mirrorMatters(Glass::mirrorY))
                .breaks(Suspects.driver("mirror")
                        .or(Suspects.setterOf(
                                sides, sides.after().glass().mirrorY().map(Glass.Mirror::id))));
        glass(
                        "voltage registers",
                        (glass, side) ->
                                Term.all(glass.voltageRegisters().stream().map(side::name)))
                .breaks(Suspects.driver("lcdVoltage"));
        glass("default voltage", (glass, side) -> WiringChanges.volts(glass.defaultVoltage()));
        glass("contrast", (glass, side) -> glass.contrast().map(side::name).orElse(Term.NONE))
                .breaks(Suspects.driver("contrast", "lowestContrast", "highestContrast"));
        glass("emits_light", (glass, side) -> Term.of(glass.emitsLight()));
        glass("bgr", (glass, side) -> side.term(glass.bgr()));
        glass(
                        "partial",
                        (glass, side) -> glass.partial()
                                .map(partial -> Term.join(
                                        side.formulas(partial.on()).after("on: "),
                                        side.formulas(partial.off()).after("; off: ")))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("partial", "partialOff"));
        glass(
                        "palette",
                        (glass, side) -> glass.palette()
                                .map(palette -> palette(palette, side))
                                .orElse(Term.NONE))
                .breaks(Suspects.driver("palette"));
    }

    private void compareScan() {
        scan(
                "commons",
                Glass.Scan::commons,
                side -> isRowCount(side, side.glass().scan().commons()));
        scan(
                "lines",
                Glass.Scan::lines,
                side -> isRowCount(side, side.glass().scan().lines()));
        scan("first_common", Glass.Scan::firstCommon, side -> false);
        scan("shown_from", Glass.Scan::shownFrom, side -> false);
        scan("shown_to", Glass.Scan::shownTo, GlassChanges::showsToTheEnd);
        glass(
                "scan offset",
                (glass, side) -> glass.scan().offset().map(side::name).orElse(Term.NONE));
        glass("scan mirror_within", (glass, side) -> Term.of(glass.scan().mirrorsWithinLines() ? "lines" : "commons"));
        glass("scan interleaved", (glass, side) -> side.term(glass.scan().interleaved()));
        glass("scan halves_swapped", (glass, side) -> side.term(glass.scan().halvesSwapped()));
        glass("scan fit", (glass, side) -> side.formulas(glass.scan().fit())).wire(true);
    }

    /** A mirror that was a strap cost no bytes. */
    private boolean mirrorMatters(Function<Glass, Optional<Glass.Mirror>> axis) {
        Optional<Glass.Mirror> old = axis.apply(sides.before().glass());
        return old.isPresent()
                && (sides.before().get(old.get().id()).kind() == Variable.Kind.REGISTER
                        || sides.partnerOf(old.get().id()).isPresent());
    }

    /** A scan key is left out where it only follows the size or another key, as it does by default. */
    private void scan(String key, Function<Glass.Scan, Expr> part, Predicate<Side> isDefault) {
        if (!isDefault.test(sides.before()) || !isDefault.test(sides.after())) {
            glass("scan " + key, (glass, side) -> side.term(part.apply(glass.scan())));
        }
    }

    static boolean isRowCount(Side side, Expr count) {
        return count.equals(side.memory().size().rows());
    }

    /** Whether {@code shown_to} is the last scanned line, as it is where a spec leaves it out. */
    static boolean showsToTheEnd(Side side) {
        Glass.Scan scan = side.glass().scan();
        return scan.shownTo()
                .equals(
                        scan.lines() instanceof Expr.Whole lines
                                ? new Expr.Whole(lines.value() - 1)
                                : new Expr.Apply(
                                        Expr.Op.SUBTRACT, List.of(scan.lines(), new Expr.Whole(1)), Expr.Type.INT));
    }

    private void compareNeeds() {
        Side before = sides.before();
        Side after = sides.after();
        Matching<Glass.Need> needs = new Matching<>(
                        before.glass().needs(), after.glass().needs())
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

    private Changes.Draft glass(String key, BiFunction<Glass, Side, Term> term) {
        return changes.item(Change.Area.GLASS, key)
                .compare(
                        "",
                        term.apply(sides.before().glass(), sides.before()),
                        term.apply(sides.after().glass(), sides.after()))
                .wireUnlessAdded();
    }

    private static Term inverted(Glass.Switch inverted, Side side) {
        return Term.join(
                side.term(inverted.when()),
                side.settings(inverted.on()).after("; on: "),
                side.settings(inverted.off()).after("; off: "));
    }

    private static Term mirror(Optional<Glass.Mirror> mirror, Side side) {
        return mirror.map(found -> Term.join(
                        side.bit(new Bit(found.id(), found.value())),
                        Term.of(found.onWrite() ? ", on_write" : ""),
                        found.with().map(side::bit).orElse(Term.NONE).after(", with ")))
                .orElse(Term.NONE);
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
