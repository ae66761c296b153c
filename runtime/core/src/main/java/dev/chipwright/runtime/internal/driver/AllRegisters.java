package dev.chipwright.runtime.internal.driver;

import dev.chipwright.runtime.internal.definition.Rule;
import dev.chipwright.runtime.internal.state.Batch;
import dev.chipwright.runtime.internal.state.ChipTables;
import dev.chipwright.runtime.internal.state.Goal;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.runtime.spi.Setting;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Writes every register, in an order that is safe whatever the chip holds now. */
public final class AllRegisters {
    private AllRegisters() {}

    /**
     * Adds the commands that give the chip all that is known in a target, but for the pointer and the bank.
     *
     * @param fromAnywhere whether the chip may hold any voltage setting with its supply on. The voltage's registers then
     *     go to their lowest first, since a new value beside an old one could pass the limit.
     */
    public static void write(Batch batch, State target, boolean fromAnywhere) {
        RegisterWriter writer = batch.writer;
        ChipTables tables = writer.tables;
        State after = target.with(knownOnlyIn(batch.state, target));
        BitSet ofVoltage = QuantitySolver.registersOf(after, tables.voltage());
        tables.glass().voltageRegisters().forEach(v -> ofVoltage.set(tables.register(v)));
        BitSet guarding = new BitSet();
        tables.opcodes.forEach(opcode -> opcode.guards.forEach(rule -> guarding.or(after.inputsOf(rule.holds()))));
        Goal voltage = new Goal(tables);
        Goal lowest = new Goal(tables);
        Goal guarded = new Goal(tables);
        Goal slow = new Goal(tables);
        Goal others = new Goal(tables);
        int[] byBank = IntStream.range(0, tables.size())
                .filter(v -> !tables.variable(v).strap() && v != tables.chip.bank())
                .boxed()
                .sorted(Comparator.comparingInt(writer::bankOf))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int v : byBank) {
            int bits = tables.mask(v) & ~target.unknownBits(v) & ~tables.pointerBits(v);
            Goal rest = !guarding.get(v)
                            && writer.isWrittenBy(
                                    v, opcode -> !opcode.spec.busy().isZero())
                    ? slow
                    : others;
            (ofVoltage.get(v) ? voltage : writer.isWrittenBy(v, opcode -> !opcode.guards.isEmpty()) ? guarded : rest)
                    .putBits(v, bits, target.value(v));
            if (fromAnywhere && ofVoltage.get(v) && target.isKnown(v)) {
                lowest.putBits(v, bits, lowest(after.copy(), v));
            }
        }
        confirmPreconditions(batch);
        // A slow command goes early, since a chip that wakes up may load its factory settings. A command that is
        // allowed
        // only in some state, most often with the display off, goes before those that end that state.
        for (Goal goal : List.of(fromAnywhere ? lowest : voltage, slow, guarded, others)) {
            batch.reach(goal, RegisterWriter.Mode.WHAT_CAN_BE);
        }
        batch.reach(guarded, RegisterWriter.Mode.WHAT_CAN_BE_CHANGED);
        if (fromAnywhere) {
            batch.reach(voltage, RegisterWriter.Mode.WHAT_CAN_BE);
        }
    }

    /** Where the chip should be in the state that a rule asks for before a command or data, makes sure that it is. */
    private static void confirmPreconditions(Batch batch) {
        Goal goal = new Goal(batch.writer.tables);
        batch.writer.tables.chip.rules().stream()
                .map(Rule::mend)
                .filter(batch.state::hasAll)
                .forEach(goal::putAll);
        batch.reach(goal, RegisterWriter.Mode.WHAT_CAN_BE);
    }

    private static List<Setting> knownOnlyIn(State state, State target) {
        return IntStream.range(0, state.tables.size())
                .filter(v -> state.isKnown(v) && !target.isKnown(v))
                .mapToObj(v -> new Setting(v, state.value(v)))
                .toList();
    }

    /** The value of a register that gives the lowest voltage. */
    private static int lowest(State probe, int register) {
        ChipTables tables = probe.tables;
        int lowest = probe.value(register);
        double least = probe.voltage();
        for (int value = tables.nextValid(register, -1); value >= 0; value = tables.nextValid(register, value)) {
            probe.set(register, value);
            if (probe.voltage() < least) {
                least = probe.voltage();
                lowest = value;
            }
        }
        return lowest;
    }
}
