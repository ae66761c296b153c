package dev.chipwright.emit.steps;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.emit.render.RenderException;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Sequence;
import dev.chipwright.runtime.internal.definition.Definition;
import dev.chipwright.runtime.internal.definition.Operation;
import dev.chipwright.runtime.internal.driver.Driver;
import dev.chipwright.runtime.internal.driver.FittedPanel;
import dev.chipwright.runtime.internal.driver.SequenceWriter;
import dev.chipwright.runtime.internal.driver.SequenceWriter.Occasion;
import dev.chipwright.runtime.internal.link.BusDetails;
import dev.chipwright.runtime.internal.state.Batch;
import dev.chipwright.runtime.internal.state.ChipTables;
import dev.chipwright.runtime.internal.state.Goal;
import dev.chipwright.runtime.internal.state.Pointer;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.runtime.spi.BusSupport;
import dev.chipwright.runtime.spi.CommandSpec;
import dev.chipwright.runtime.spi.MemorySpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Records what the engine sends for a panel's sequences, as tables for a host that keeps no state. Start-up begins with
 * a hardware reset. Another sequence selects its bank first, if that matters, and each ends in the bank that follows a reset.
 */
public final class EngineRecorder {
    private final LoweredChip engine;
    private final ChipTables tables;

    public EngineRecorder(LoweredChip engine) {
        this.engine = engine;
        tables = new ChipTables(forEveryBus(engine.tables().chip));
    }

    /** The chip on 4-line SPI, which adds nothing to the bytes, with only the commands that all of its real buses have. */
    private static Definition forEveryBus(Definition chip) {
        Operation real = chip.operation();
        if (real == null) {
            return chip;
        }
        List<BusSupport.Kind> buses =
                real.buses().stream().map(bus -> bus.support().kind()).toList();
        List<CommandSpec> commands = chip.commands().stream()
                .map(c -> new CommandSpec(
                        c.name(),
                        c.opcode(),
                        c.fields(),
                        c.banks(),
                        c.buses().isEmpty() || c.buses().containsAll(buses) ? List.of() : List.of(BusSupport.Kind.I2C),
                        c.framing(),
                        c.operandsAsData(),
                        c.resets(),
                        c.effects(),
                        c.busy()))
                .toList();
        var spi4 = new BusSupport(
                BusSupport.Kind.SPI4,
                BusSupport.Framing.A0_PIN,
                List.of(),
                OptionalLong.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        var operation = new Operation(
                real.glass(),
                List.of(new Operation.Connection(spi4, BusDetails.NONE)),
                real.reset(),
                real.dummyReads(),
                real.startUp(),
                real.sleep(),
                real.wake(),
                real.shutDown());
        return new Definition(
                chip.name(),
                chip.variables(),
                chip.slices(),
                chip.bank(),
                chip.bankNames(),
                commands,
                chip.quantities(),
                chip.rules(),
                chip.memory(),
                operation,
                chip.files());
    }

    /**
     * The steps of each sequence that the chip has, in the order of {@link Sequence.Kind}.
     *
     * @throws RenderException if the engine refuses one
     */
    public Map<Sequence.Kind, List<RecordedStep>> sequences(Panel panel) {
        Map<Sequence.Kind, List<RecordedStep>> all = new EnumMap<>(Sequence.Kind.class);
        Chip chip = engine.model();
        Optional<Sequence> present = chip.sequence(Sequence.Kind.START_UP);
        if (present.isEmpty()) {
            return all;
        }
        try {
            FittedPanel fitted = FittedPanel.of(tables, engine.draft(panel));
            Tape tape = new Tape(
                    chip, fitted.straps.stream().map(engine.numbers()::raise).toList());
            Driver driver = Driver.open(tape.bus(), fitted, warning -> {});
            for (Sequence.Kind kind : Sequence.Kind.values()) {
                if (chip.sequence(kind).isPresent()) {
                    present = chip.sequence(kind);
                    play(kind, driver, fitted);
                    all.put(kind, tape.cut());
                }
            }
            return all;
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw new RenderException(
                    present.orElseThrow().position(),
                    "for the panel '" + panel.name() + "', this sequence cannot be sent as one table for every bus: "
                            + e.getMessage());
        }
    }

    /** Opening the driver has run the start-up already. */
    private void play(Sequence.Kind kind, Driver driver, FittedPanel fitted) {
        if (kind != Sequence.Kind.START_UP) {
            Batch bank = driver.batch();
            if (dependsOnBank(kind, driver.batch(), fitted)) {
                bank.confirmBank();
            }
            driver.send(bank);
            driver.run(engine.steps(kind), kind.rises() ? Occasion.RISING : Occasion.FALLING);
        }
        Batch batch = driver.batch();
        if (engine.model().sequence(kind).orElseThrow().steps().contains(new Sequence.Clear())) {
            rewind(batch, fitted);
        }
        int home = batch.writer.banks.of(State.afterReset(tables, fitted.straps));
        batch.writer.banks.enter(home, batch.state, batch.script);
        driver.send(batch);
    }

    private boolean dependsOnBank(Sequence.Kind kind, Batch trial, FittedPanel fitted) {
        List<List<dev.chipwright.runtime.spi.Step>> parts = SequenceWriter.cutAtClears(engine.steps(kind));
        new SequenceWriter(tables, fitted.registers).add(trial, parts.get(0), Occasion.FALLING);
        return parts.size() > 1
                || trial.script.has(opcode -> !opcode.spec.banks().isEmpty());
    }

    /**
     * The engine clears the RAM in whichever way is cheapest. The host then gets the pointer at the first cell, in the mode
     * that the spec's start-up leaves, and any window over the whole RAM.
     */
    private void rewind(Batch batch, FittedPanel fitted) {
        Goal goal = new Goal(tables);
        MemorySpec.Window window = tables.memory().window();
        if (window != null) {
            Pointer.openWindow(goal, tables, fitted.grid, fitted.grid.pages() - 1);
            batch.reach(
                    goal.put(window.firstPage(), 0).put(window.firstColumn(), 0),
                    RegisterWriter.Mode.WHAT_CAN_BE_CHANGED);
        }
        MemorySpec.Mode mode = Pointer.mode(fitted.started());
        if (mode != null) {
            State started = fitted.started();
            goal.clear();
            tables.memory().modes().stream()
                    .flatMap(each -> each.when().stream())
                    .filter(setting -> started.isKnown(setting.variable()))
                    .forEach(setting -> goal.put(setting.variable(), started.value(setting.variable())));
            batch.reach(goal, RegisterWriter.Mode.CHANGES);
        }
        if (!Pointer.startsAtCorner(tables)) {
            batch.reach(goal.clear().put(tables.page, 0).put(tables.column, 0), RegisterWriter.Mode.WHAT_CAN_BE);
        }
    }
}
