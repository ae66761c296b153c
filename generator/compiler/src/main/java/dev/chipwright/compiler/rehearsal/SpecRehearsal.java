package dev.chipwright.compiler.rehearsal;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Position;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.check.Places;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.OutputPin;
import dev.chipwright.runtime.bus.SpiPort;
import dev.chipwright.runtime.internal.driver.Driver;
import dev.chipwright.runtime.internal.driver.FittedPanel;
import dev.chipwright.runtime.internal.driver.Misfit;
import dev.chipwright.runtime.internal.driver.QuantitySolver;
import dev.chipwright.runtime.internal.state.Refusal;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.State;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Tries out a spec that has passed the static checks. Each stage means something only if those before it found no error. */
public final class SpecRehearsal {
    private final LoweredChip engine;
    private final Chip chip;
    private final Places places;
    private final Report report;
    private final BusWriters writers;
    private final Panel panel;
    private final State afterReset;

    private SpecRehearsal(LoweredChip engine, Places places, Report report) {
        this.engine = engine;
        this.places = places;
        this.report = report;
        chip = engine.model();
        writers = new BusWriters(engine);
        panel = Specs.defaultPanel(chip);
        afterReset = State.afterReset(engine.tables(), engine.numbers().lower(panel.straps()));
    }

    public static void check(LoweredChip engine, Places places, Report report) {
        var rehearsal = new SpecRehearsal(engine, places, report);
        engine.model().bankRegister().ifPresent(bank -> new BankRoutes(bank, rehearsal.writers, report).check());
        for (Runnable stage :
                List.<Runnable>of(rehearsal::settableRegisters, rehearsal::sequences, rehearsal::wholeDriver)) {
            if (!report.hasErrors() && engine.model().givesDriver()) {
                rehearsal.attempt(stage);
            }
        }
    }

    /** What the engine refuses without a closer cause is put down to the part of the spec that most likely is at fault. */
    private void attempt(Runnable stage) {
        Position startUp = chip.sequence(Sequence.Kind.START_UP).orElseThrow().position();
        try {
            stage.run();
        } catch (Misfit e) {
            boolean ofStartUp = e.key().equals("registers") || e.key().equals("voltage");
            EngineText text = EngineText.of(e);
            new EngineText("with the default panel, " + text.message(), text.fix())
                    .error(
                            report,
                            ofStartUp ? Code.BAD_SEQUENCE : Code.BAD_GLASS,
                            ofStartUp ? startUp : places.glass("scan"));
        } catch (Refusal e) {
            boolean ofVoltage = e.errors().get(0).rule().equals(QuantitySolver.VOLTAGE_RULE);
            if (ofVoltage) {
                EngineText.of(e).error(report, Code.UNREACHABLE_VOLTAGE, places.glass("voltage"));
            } else {
                EngineText.of("the driver", e.errors().get(0), chip).error(report, Code.BROKEN_RULE, startUp);
            }
        } catch (IllegalArgumentException | IllegalStateException e) {
            report.error(
                    Code.NOT_SETTABLE,
                    chip.memory().orElseThrow().about().position(),
                    EngineText.of(e).message(),
                    DriverRegisters.POINTER_FIX);
        }
    }

    private void settableRegisters() {
        SequenceRun run = new SequenceRun(engine, writers.any, afterReset, Map.of());
        reportStuck(run);
        State running = run.after(Sequence.Kind.START_UP).orElseThrow();
        new DriverRegisters(new Settable(engine, writers, running, report), places).check();
    }

    private void sequences() {
        Map<Integer, Integer> registers = FittedPanel.impliedRegisters(engine.tables(), engine.draft(panel));
        for (RegisterWriter writer : writers.byBus.values()) {
            SequenceRun run = new SequenceRun(engine, writer, afterReset, registers);
            reportStuck(run);
            run.errors()
                    .forEach(broken -> EngineText.of("after this step the chip", broken.breach(), chip)
                            .error(report, Code.BROKEN_RULE, places.step(broken.sequence(), broken.step())));
            if (run.stuck().isEmpty()) {
                new LitGlass(engine, report).check(run, places);
            }
        }
    }

    private void reportStuck(SequenceRun run) {
        for (SequenceRun.Stuck stuck : run.stuck()) {
            Position at = places.step(stuck.sequence(), stuck.step());
            List<Setting> settings = stuck.sequence().steps().get(stuck.step()).settings();
            if (new Settable(engine, writers, stuck.state(), report).require(settings, at)) {
                EngineText.of(stuck.reason()).error(report, Code.NOT_SETTABLE, at);
            }
        }
    }

    /** Opens and closes the driver itself, which also plans and sends the clearing of the RAM. */
    private void wholeDriver() {
        FittedPanel fitted = engine.fit(panel);
        for (BusKind kind : writers.byBus.keySet()) {
            Driver.open(deadEnd(kind), fitted, warning -> {}).close();
        }
    }

    /** A bus that takes every byte, and whose waits pass at once. */
    private Bus deadEnd(BusKind kind) {
        SpiPort spi = (bytes, offset, length) -> {};
        OutputPin pin = high -> {};
        Bus bus = switch (kind) {
            case SPI4 -> Bus.spi4(spi, pin);
            case SPI3 -> Bus.spi3(spi);
            case I2C ->
                Bus.i2c(
                        (address, bytes, offset, length) -> {},
                        Collections.min(chip.bus(kind).orElseThrow().addresses()));
            case PARALLEL_8080 -> Bus.parallel8080(value -> {}, pin, pin);
            case PARALLEL_6800 -> Bus.parallel6800(value -> {}, pin, pin);
        };
        return bus.withReset(pin).withClock(time -> {});
    }
}
