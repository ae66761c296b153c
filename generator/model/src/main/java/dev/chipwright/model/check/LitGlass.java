package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Position;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.DefaultPanel;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** With the default panel, the sequences break no rule, and start-up and wake leave a known picture on a lit glass. */
final class LitGlass {
    private final Chip chip;
    private final Glass glass;
    private final Places places;
    private final Report report;
    private final Evaluator evaluator;

    LitGlass(Chip chip, Places places, Report report) {
        this.chip = chip;
        this.glass = chip.glass().orElseThrow();
        this.places = places;
        this.report = report;
        this.evaluator = new Evaluator(chip);
    }

    void check() {
        Panel panel = DefaultPanel.of(chip, List.of());
        int commons = DefaultPanel.commons(chip, panel.straps());
        if (commons < 1 || commons > Limits.MEMORY_SIDE) {
            String message = "with the straps at their defaults, 'commons' is outside 1.." + Limits.MEMORY_SIDE;
            report.error(Code.BAD_GLASS, places.glass("scan"), message, "");
            return;
        }
        PanelSetup setup = PanelSetup.of(chip, panel);
        if (!new PanelSettings(chip, panel, places::glass, report).reachesVoltage(setup)) {
            return;
        }
        Rehearsal rehearsal = new Rehearsal(chip, setup);
        for (Rehearsal.Breach breach : rehearsal.breaches()) {
            if (breach.rule().severity() == Rule.Severity.ERROR) {
                Position at = places.step(breach.sequence(), breach.step());
                report.error(
                        Code.BROKEN_RULE,
                        at,
                        "after this step the chip breaks " + breach.message(),
                        breach.rule().fix());
            }
        }
        Map<String, Integer> running = rehearsal.after(Sequence.Kind.START_UP).orElseThrow();
        if (isLit(rehearsal, Sequence.Kind.START_UP) && isKnown(running) && isLit(rehearsal, Sequence.Kind.WAKE)) {
            glass.inverted().ifPresent(inverted -> {
                requireSwitches(inverted, true, running);
                requireSwitches(inverted, false, running);
            });
        }
    }

    private boolean isLit(Rehearsal rehearsal, Sequence.Kind kind) {
        Optional<Values> values = rehearsal.after(kind).map(Values::of);
        if (values.isEmpty()) {
            return true;
        }
        Position at = chip.sequence(kind).orElseThrow().position();
        List<Glass.Need> unmet = rehearsal.unmetAfter(kind);
        for (Glass.Need need : unmet) {
            String settings =
                    need.fix().stream().map(s -> s.id() + ": " + s.value()).collect(Collectors.joining(", "));
            String fix = settings.isEmpty() ? "" : "Add the step 'set: {" + settings + "}'.";
            report.error(Code.BAD_SEQUENCE, at, "this sequence leaves the glass blank: " + need.reason(), fix);
        }
        boolean dark = glass.allOn()
                .flatMap(allOn -> evaluator.truth(allOn, values.get()))
                .orElse(false);
        if (dark) {
            report.error(Code.BAD_SEQUENCE, at, "this sequence leaves every dot on", "");
        }
        return unmet.isEmpty() && !dark;
    }

    private boolean isKnown(Map<String, Integer> running) {
        Glass.Scan scan = glass.scan();
        List<Expr> shaping =
                new ArrayList<>(List.of(scan.lines(), scan.firstCommon(), scan.shownFrom(), scan.shownTo()));
        glass.needs().forEach(need -> shaping.add(need.holds()));
        glass.inverted().ifPresent(inverted -> shaping.add(inverted.when()));
        glass.allOn().ifPresent(shaping::add);
        glass.palette().ifPresent(palette -> shaping.addAll(List.of(palette.steps(), palette.frames())));
        chip.memory().flatMap(Memory::bitsReversed).ifPresent(shaping::add);
        Set<String> unknown = new LinkedHashSet<>(glass.voltageRegisters());
        glass.contrast().ifPresent(unknown::add);
        glass.palette().ifPresent(palette -> palette.levels().forEach(unknown::addAll));
        for (Expr expr : shaping) {
            if (evaluator.whole(expr, Values.of(running)).isEmpty()) {
                evaluator.inputs(expr).forEach(name -> unknown.add(name.id()));
            }
        }
        unknown.removeAll(running.keySet());
        for (String id : unknown) {
            report.error(
                    Code.BAD_SEQUENCE,
                    chip.sequence(Sequence.Kind.START_UP).orElseThrow().position(),
                    "this sequence leaves " + id + " unknown, and the picture depends on it",
                    glass.voltageRegisters().contains(id)
                            ? "Give the glass's 'voltage' a 'default'."
                            : "Give " + id + " its 'reset' value, or set it in a step.");
        }
        return unknown.isEmpty();
    }

    private void requireSwitches(Glass.Switch inverted, boolean on, Map<String, Integer> running) {
        List<Setting> settings = on ? inverted.on() : inverted.off();
        Map<String, Integer> state = new HashMap<>(running);
        settings.forEach(setting -> state.put(setting.id(), setting.value()));
        if (!settings.isEmpty()
                && evaluator.truth(inverted.when(), Values.of(state)).orElse(on) != on) {
            String message = "the settings in '" + (on ? "on" : "off") + "' do not make 'when' " + on;
            report.error(Code.BAD_GLASS, places.glass("inverted"), message, "");
        }
    }
}
