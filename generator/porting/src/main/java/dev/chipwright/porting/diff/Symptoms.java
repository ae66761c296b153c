package dev.chipwright.porting.diff;

import dev.chipwright.model.Expr;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Compares what can be seen or measured after a command: the same bits in the same register may still act otherwise. */
final class Symptoms {
    static final String BIAS = "the bias";

    private static final int MOST_CURES_TRIED = 16;

    private final Sides sides;
    private final Map<String, Integer> oldState;
    private final Map<String, Integer> newState;
    private final Set<String> addedIds;
    private final List<Matching.Pair<Probe>> probes;

    /** A number, or a condition if it has words for false and true. */
    private record Probe(String subject, String unit, Expr expr, Set<String> inputs, List<String> words) {}

    Symptoms(Sides sides, Map<String, Integer> oldState, Map<String, Integer> newState) {
        this.sides = sides;
        this.oldState = oldState;
        this.newState = newState;
        addedIds = sides.addedIds();
        probes = new Matching<>(probes(sides.before()), probes(sides.after()))
                .by(Probe::subject)
                .pairs();
    }

    /** Whether a number says what an old register's values mean, which makes their names irrelevant. */
    boolean measures(String oldId) {
        return probes.stream()
                .anyMatch(pair ->
                        pair.before().words.isEmpty() && pair.before().inputs.contains(oldId));
    }

    void compare(Execution old, Execution now, Outcome outcome) {
        Values before = old.after(oldState);
        Values after = now.after(newState);
        for (Matching.Pair<Probe> pair : probes) {
            if (Collections.disjoint(pair.before().inputs, old.writes().keySet())
                    || Collections.disjoint(pair.after().inputs, now.writes().keySet())) {
                continue;
            }
            double was =
                    sides.before().evaluator().real(pair.before().expr, before).orElse(Double.NaN);
            double is = sides.after().evaluator().real(pair.after().expr, after).orElse(Double.NaN);
            Probe probe = pair.after();
            if (Double.isNaN(was) || Double.isNaN(is)) {
                continue;
            }
            if (!probe.words.isEmpty() && (was != 0) != (is != 0)) {
                outcome.differs(contrast(probe.words.get(is != 0 ? 1 : 0), probe.words.get(was != 0 ? 1 : 0)));
            } else if (probe.words.isEmpty() && !Drift.equal(was, is)) {
                String context = context(
                        others(sides.before(), pair.before(), old, oldState),
                        others(sides.after(), probe, now, newState));
                outcome.differs(new Drift(
                        probe.subject,
                        probe.unit,
                        Drift.Span.of(was),
                        Drift.Span.of(is),
                        Drift.Span.of(is - was),
                        cures(probe, now, was),
                        context));
            }
        }
        Optional<Boolean> showed = letsShow(sides.before(), old, before);
        Optional<Boolean> shows = letsShow(sides.after(), now, after);
        if (showed.isPresent() && shows.isPresent() && !showed.equals(shows)) {
            outcome.differs(
                    shows.get()
                            ? contrast("lets the picture show", "blanks it")
                            : contrast("blanks the picture", "lets it show"));
        }
    }

    private static String contrast(String now, String before) {
        return now + ", where the old chip " + before;
    }

    /** Whether the needs of the glass that depend on the written registers hold; empty if there is none. */
    private static Optional<Boolean> letsShow(Side side, Execution execution, Values state) {
        return side.chip().glass().stream()
                .flatMap(glass -> glass.needs().stream())
                .filter(need -> !Collections.disjoint(
                        side.inputs(need.holds()), execution.writes().keySet()))
                .map(need -> side.evaluator().truth(need.holds(), state).orElse(true))
                .reduce(Boolean::logicalAnd);
    }

    private Set<String> cures(Probe probe, Execution now, double wanted) {
        Set<String> cures = new TreeSet<>();
        Values state = now.after(newState);
        for (String id : probe.inputs) {
            if (addedIds.contains(id) && !now.writes().containsKey(id)) {
                Variable variable = sides.after().get(id);
                Combinations.values(variable).stream().limit(MOST_CURES_TRIED).forEach(value -> {
                    Values tried = (name, mask) -> name.equals(id) ? value : state.get(name, mask);
                    if (Drift.equal(
                            wanted,
                            sides.after().evaluator().real(probe.expr, tried).orElse(Double.NaN))) {
                        cures.add(id + " is "
                                + (variable.isFlag()
                                        ? (value == 1 ? "set" : "cleared")
                                        : sides.after().valueText(id, value)));
                    }
                });
            }
        }
        return cures;
    }

    private static String context(Term old, Term now) {
        if (old.meaning().equals(now.meaning())) {
            return now.after(", with ").text();
        }
        return Term.join(old.after("; old chip at "), now.after("; new chip at "))
                .text();
    }

    /** The inputs of a probe that the command leaves alone. */
    private static Term others(Side side, Probe probe, Execution execution, Map<String, Integer> state) {
        List<Setting> others = probe.inputs.stream()
                .filter(id -> !execution.writes().containsKey(id))
                .map(id -> new Setting(id, state.getOrDefault(id, 0)))
                .toList();
        return side.settings(others);
    }

    private static List<Probe> probes(Side side) {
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
        side.chip().glass().ifPresent(glass -> {
            glass.inverted()
                    .ifPresent(inverted -> probes.add(
                            condition(side, inverted.when(), "shows the picture as it is", "inverts the picture")));
            glass.allOn().ifPresent(allOn -> probes.add(condition(side, allOn, "shows RAM", "turns all dots on")));
            glass.mirrorX()
                    .ifPresent(
                            x -> probes.add(condition(side, is(x.id(), x.value()), "does not mirror x", "mirrors x")));
            glass.mirrorY()
                    .ifPresent(
                            y -> probes.add(condition(side, is(y.id(), y.value()), "does not mirror y", "mirrors y")));
            probes.add(
                    number(side, "the count of scanned lines", "", glass.scan().lines()));
            probes.add(number(side, "the first common", "", glass.scan().firstCommon()));
            glass.palette().ifPresent(palette -> {
                probes.add(number(side, "the count of pulse steps", "", palette.steps()));
                probes.add(number(side, "the count of frames", "", palette.frames()));
            });
        });
        side.chip().memory().ifPresent(memory -> {
            memory.bitsReversed()
                    .ifPresent(reversed -> probes.add(condition(side, reversed, "puts D0 on top", "puts D7 on top")));
            Expr onIcons =
                    is(memory.page(), memory.icons().map(Memory.Icons::page).orElse(-1));
            probes.add(condition(side, onIcons, "selects a page of the picture", "selects the icon row"));
            memory.icons()
                    .ifPresent(icons ->
                            probes.add(condition(side, all(icons.shownBy()), "hides the icons", "shows the icons")));
            probes.add(condition(
                    side,
                    vertical(memory.modes()),
                    "makes data advance along the columns",
                    "makes data advance along the pages"));
        });
        return probes;
    }

    private static Expr vertical(List<Memory.Mode> modes) {
        Expr vertical = new Expr.Whole(0);
        for (int i = modes.size() - 1; i >= 0; i--) {
            Expr own = new Expr.Whole(modes.get(i).vertical() ? 1 : 0);
            vertical = new Expr.Apply(Expr.Op.CHOOSE, List.of(all(modes.get(i).when()), own, vertical), Expr.Type.INT);
        }
        return vertical;
    }

    private static Expr all(List<Setting> settings) {
        return settings.stream()
                .map(setting -> is(setting.id(), setting.value()))
                .reduce(new Expr.Whole(1), (a, b) -> new Expr.Apply(Expr.Op.AND, List.of(a, b), Expr.Type.BOOL));
    }

    private static Expr is(String id, int value) {
        Expr name = new Expr.Name(id, Expr.Scope.REGISTER, Expr.Type.INT);
        return new Expr.Apply(Expr.Op.EQUAL, List.of(name, new Expr.Whole(value)), Expr.Type.BOOL);
    }

    private static Probe number(Side side, String subject, String unit, Expr expr) {
        return new Probe(subject, unit, expr, side.inputs(expr), List.of());
    }

    private static Probe condition(Side side, Expr expr, String ifFalse, String ifTrue) {
        return new Probe(ifTrue, "", expr, side.inputs(expr), List.of(ifFalse, ifTrue));
    }
}
