package dev.chipwright.simulator.chip;

import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The live value of a register or strap. Each bit is known or not, and an unknown bit holds 0. */
public final class Register {
    private final Variable variable;
    private final List<Runnable> watchers = new ArrayList<>();
    private int value;
    private int known;
    private boolean sent;
    private long line;

    Register(Variable variable) {
        this.variable = variable;
    }

    public Variable variable() {
        return variable;
    }

    public OptionalInt get() {
        return isKnown() ? OptionalInt.of(value) : OptionalInt.empty();
    }

    /** The line of the last command that wrote it, or 0. */
    public long line() {
        return line;
    }

    boolean isKnown() {
        return known == variable.mask();
    }

    int bits() {
        return value;
    }

    int knownBits() {
        return known;
    }

    /** Whether a command has written it since it was last reset. */
    boolean wasSent() {
        return sent;
    }

    /** Calls {@code watcher} after every write, but not when the pointer advances. */
    void watch(Runnable watcher) {
        watchers.add(watcher);
    }

    void write(int mask, int bits, long atLine) {
        store((value & ~mask) | (bits & mask), known | mask, true, atLine);
    }

    void forget(int mask, long atLine) {
        store(value & ~mask, known & ~mask, sent, atLine);
    }

    void reset(OptionalInt initial, long atLine) {
        store(initial.orElse(0), initial.isPresent() ? variable.mask() : 0, false, atLine);
    }

    void advanceTo(int position) {
        value = position;
    }

    private void store(int newValue, int newKnown, boolean byCommand, long atLine) {
        value = newValue;
        known = newKnown;
        sent = byCommand;
        line = atLine;
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).run();
        }
    }
}
