package dev.chipwright.runtime.internal.state;

import dev.chipwright.runtime.spi.CommandSpec;
import java.util.Arrays;
import java.util.List;

/** Fills in a command's fields: from a goal where it has a say, and otherwise so that the registers keep their values. */
final class Operands {
    private final ChipTables tables;
    private final int[] values;

    /** For a register that commands copy into the pointer, as they do a window's start, that page or column; else -1. */
    private final int[] copiedInto;

    Operands(ChipTables tables) {
        this.tables = tables;
        values = new int[tables.size()];
        copiedInto = new int[tables.size()];
        Arrays.fill(copiedInto, -1);
        if (tables.page >= 0) {
            for (Opcode opcode : tables.opcodes) {
                findCopies(opcode, tables.page);
                findCopies(opcode, tables.column);
            }
        }
    }

    private void findCopies(Opcode opcode, int pointer) {
        for (CommandSpec.Effect effect : opcode.effects) {
            boolean intoPointer = effect.variable() == tables.register(pointer)
                    && (Opcode.mask(effect.high(), effect.low()) & tables.masks[pointer]) != 0;
            for (int operand : opcode.operands) {
                if (intoPointer && tables.pointerBits(operand) == 0 && copies(effect, operand)) {
                    copiedInto[operand] = pointer;
                }
            }
        }
    }

    private boolean copies(CommandSpec.Effect effect, int operand) {
        State probe = State.afterReset(tables, List.of());
        for (int value : new int[] {0, 1, tables.masks[operand]}) {
            probe.set(operand, value);
            if (probe.evaluate(effect.value()) != value) {
                return false;
            }
        }
        return true;
    }

    /** Whether a register says where the pointer is or goes, and so is the driver's to change. */
    boolean addresses(int register) {
        return tables.pointerBits(register) != 0 || copiedInto[register] >= 0;
    }

    /** The values by register index, valid until the next call. */
    int[] of(Opcode opcode, Goal goal, State state) {
        for (int v : opcode.operands) {
            int pointer = copiedInto[v];
            boolean copied = pointer >= 0 && goal.has(pointer);
            int unknown = state.unknownBits(v);
            int kept = unknown == 0 ? state.value(v) : state.value(v) | (tables.nextValid(v, -1) & unknown);
            values[v] = goal.over(v, copied ? goal.value(pointer) : kept);
        }
        return values;
    }
}
