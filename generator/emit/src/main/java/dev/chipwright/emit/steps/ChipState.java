package dev.chipwright.emit.steps;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Machine;
import dev.chipwright.model.eval.Values;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What is known of a chip's registers and straps, bit by bit, starting from a hardware reset. */
final class ChipState implements Values {
    private final Evaluator evaluator;
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<String, Bits> afterReset = new HashMap<>();
    private final Map<String, Bits> current = new HashMap<>();

    /** A value of which only the bits of {@code known} count. The others are 0. */
    record Bits(int value, int known) {
        static final Bits UNKNOWN = new Bits(0, 0);

        Bits with(int mask, int bits) {
            return new Bits((value & ~mask) | (bits & mask), known | mask);
        }

        Bits without(int mask) {
            return new Bits(value & ~mask, known & ~mask);
        }

        /** The bits that are known to be those of {@code target}. */
        int agreeing(int target) {
            return known & ~(value ^ target);
        }
    }

    /** Straps that {@code straps} leaves out have their defaults. */
    ChipState(Chip chip, List<Setting> straps) {
        evaluator = new Evaluator(chip);
        chip.straps().forEach(strap -> variables.put(strap.id(), strap));
        chip.registers().forEach(register -> variables.put(register.id(), register));
        new Machine(chip, straps)
                .state()
                .forEach((id, value) ->
                        afterReset.put(id, new Bits(value, variable(id).mask())));
        current.putAll(afterReset);
    }

    @Override
    public int get(String id, int mask) {
        return read(bits(id), mask);
    }

    /** A register or strap, if all of it is known. */
    OptionalInt value(String id) {
        int value = get(id, variable(id).mask());
        return value == UNKNOWN ? OptionalInt.empty() : OptionalInt.of(value);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Variable variable(String id) {
        return Objects.requireNonNull(variables.get(id), id);
    }

    Bits bits(String id) {
        return current.getOrDefault(id, Bits.UNKNOWN);
    }

    /** The registers that a command would write, given a whole value for each of its variables. */
    Map<String, Bits> changes(Command command, Map<String, Integer> fields) {
        Map<String, Bits> changes = new LinkedHashMap<>();
        fields.forEach(
                (id, value) -> changes.put(id, bits(id).with(command.pattern().maskOf(id), value)));
        command.resets().forEach(id -> changes.put(id, afterReset.getOrDefault(id, Bits.UNKNOWN)));
        Values stored = after(Map.copyOf(changes));
        for (Command.Effect effect : command.effects()) {
            Bits before = changes.getOrDefault(effect.register(), bits(effect.register()));
            OptionalLong value = evaluator.whole(effect.value(), stored);
            changes.put(
                    effect.register(),
                    value.isPresent()
                            ? before.with(effect.mask(), (int) value.getAsLong() << effect.low())
                            : before.without(effect.mask()));
        }
        return changes;
    }

    /** This state as it would be with these changes. */
    Values after(Map<String, Bits> changes) {
        return (id, mask) -> read(changes.getOrDefault(id, bits(id)), mask);
    }

    void apply(Map<String, Bits> changes) {
        current.putAll(changes);
    }

    Map<String, Bits> snapshot() {
        return Map.copyOf(current);
    }

    void restore(Map<String, Bits> snapshot) {
        current.clear();
        current.putAll(snapshot);
    }

    void forget(String id) {
        current.remove(id);
    }

    private static int read(Bits bits, int mask) {
        return (bits.known() & mask) == mask ? bits.value() : UNKNOWN;
    }
}
