package dev.chipwright.compiler.rehearsal;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Position;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.text.Keys;
import dev.chipwright.runtime.internal.driver.FittedPanel;
import dev.chipwright.runtime.internal.driver.Misfit;
import dev.chipwright.runtime.internal.driver.QuantitySolver;
import dev.chipwright.runtime.internal.state.Refusal;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.Rules;
import dev.chipwright.runtime.internal.state.State;
import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** Has the engine fit a panel as the generated builder does, so that the two give one verdict. */
public final class PanelRehearsal {
    /** How far the registers of a panel may lie from the voltage or bias that it also names. */
    private static final double SAME_VOLTS = 0.05;

    private static final double SAME_BIAS = 0.01;

    /** What the engine refuses under these keys is no fault where the spec has no start-up to run. */
    private static final Set<String> SET_BY_START_UP = Set.of("registers", "voltage");

    private final LoweredChip engine;
    private final Chip chip;
    private final Panel stated;
    private final Function<String, Position> places;
    private final Report report;

    /** {@code places} gives the place of a key's value. */
    public PanelRehearsal(LoweredChip engine, Panel panel, Function<String, Position> places, Report report) {
        this.engine = engine;
        this.chip = engine.model();
        this.stated = panel;
        this.places = places;
        this.report = report;
    }

    /** The engine stops at the first fault, so the key to blame is taken back, and the rest is tried again. */
    public void check() {
        Set<String> blamed = new HashSet<>();
        for (Panel panel = stated; ; ) {
            String key;
            try {
                fitted(engine.fit(panel), panel);
                return;
            } catch (Refusal e) {
                key = e.errors().get(0).rule().equals(QuantitySolver.VOLTAGE_RULE) ? "voltage" : "registers";
                if (!blamed.contains(key)) {
                    refused(e, key);
                }
            } catch (Misfit e) {
                key = e.key();
                if (!blamed.contains(key) && (chip.givesDriver() || !SET_BY_START_UP.contains(key))) {
                    EngineText.of(e).error(report, codeOf(e), placeOf(key));
                }
            } catch (IllegalArgumentException e) {
                EngineText.of(e).error(report, Code.NOT_SETTABLE, ofSettings());
                return;
            }
            if (!blamed.add(key)) {
                return;
            }
            panel = without(key, panel);
        }
    }

    private void refused(Refusal refusal, String key) {
        if (key.equals("voltage")) {
            EngineText.of(refusal).error(report, Code.UNREACHABLE_VOLTAGE, places.apply(key));
        } else if (chip.givesDriver()) {
            refusal.errors()
                    .forEach(breach ->
                            EngineText.of("the panel", breach, chip).error(report, Code.BROKEN_RULE, ofSettings()));
        }
    }

    private static Code codeOf(Misfit misfit) {
        return switch (misfit.key()) {
            case "bias" -> Code.UNREACHABLE_BIAS;
            case "voltage" -> Code.UNREACHABLE_VOLTAGE;
            case "registers" -> Code.PANEL_CONFLICT;
            default -> Code.PANEL_GEOMETRY;
        };
    }

    /** A size that the file leaves out follows from the offset. */
    private Position placeOf(String key) {
        if (stated.states(key)) {
            return places.apply(key);
        }
        return switch (key) {
            case "width" -> places.apply("column_offset");
            case "height" -> places.apply("row_offset");
            default -> ofSettings();
        };
    }

    private Position ofSettings() {
        return places.apply(stated.registers().isEmpty() ? "voltage" : "registers");
    }

    private static Panel without(String key, Panel panel) {
        Panel.Builder rest = panel.toBuilder();
        return (switch (key) {
                    case "width" -> rest.width(1);
                    case "height" -> rest.height(1);
                    case "start_line" -> rest.startLine(0);
                    case "mirror_x" -> rest.mirrorX(false);
                    case "mirror_y" -> rest.mirrorY(false);
                    case "bias" -> rest.bias(OptionalDouble.empty());
                    case "voltage" -> rest.voltage(OptionalDouble.empty());
                    default -> rest;
                })
                .build();
    }

    private void fitted(FittedPanel fitted, Panel panel) {
        State started = fitted.started();
        double bias = started.measure(engine.tables().quantityIndex(Quantity.BIAS));
        // In the builder, registers that leave no choice replace an earlier wish. A file has no order, so the two must
        // agree.
        if (Math.abs(bias - panel.bias().orElse(bias)) >= SAME_BIAS) {
            conflict("bias", "a bias of 1/" + Rules.number(bias));
        }
        if (Double.isNaN(fitted.panel.voltage)
                && Math.abs(started.voltage() - panel.voltage().orElse(Double.NaN)) > SAME_VOLTS) {
            conflict("voltage", Rules.number(started.voltage()) + " V");
        }
        if (report.hasErrors() || !chip.givesDriver()) {
            return;
        }
        for (RegisterWriter writer : new BusWriters(engine).byBus.values()) {
            SequenceRun run =
                    new SequenceRun(engine, writer, State.afterReset(engine.tables(), fitted.straps), fitted.registers);
            run.stuck().forEach(stuck -> EngineText.of(stuck.reason()).error(report, Code.NOT_SETTABLE, ofSettings()));
            run.errors()
                    .forEach(broken -> EngineText.of(
                                    "in '" + Keys.of(broken.sequence().kind()) + "' the panel", broken.breach(), chip)
                            .warning(report, Code.BROKEN_RULE, ofSettings()));
        }
        Rules.warnings(started)
                .forEach(breach ->
                        EngineText.of("the panel", breach, chip).warning(report, Code.BROKEN_RULE, ofSettings()));
        for (Glass.Need need : new LitGlass(engine, report).unmet(started)) {
            report.warning(
                    Code.PANEL_CONFLICT, ofSettings(), "with this panel the glass stays blank: " + need.reason(), "");
        }
    }

    private void conflict(String key, String given) {
        report.error(
                Code.PANEL_CONFLICT,
                places.apply(key),
                "the panel's registers give " + given,
                "Give only one of the two.");
    }
}
