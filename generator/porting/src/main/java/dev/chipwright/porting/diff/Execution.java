package dev.chipwright.porting.diff;

import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the bytes of one command do to a chip.
 *
 * @param writes the bits that the bytes alone decide, by register
 * @param formulas the side effects that also depend on the chip's state, by register
 */
record Execution(Command command, Map<String, Write> writes, Map<String, Expr> formulas) {
    /** The bits of {@code mask} become those of {@code value}. */
    record Write(int mask, int value) {
        Write then(Write later) {
            return new Write(mask | later.mask, later.onto(value));
        }

        int onto(int old) {
            return (old & ~mask) | value;
        }
    }

    static Execution of(Command command, int[] bytes, Side side) {
        Map<String, Write> fields = new LinkedHashMap<>();
        for (int i = 0; i < bytes.length; i++) {
            for (Pattern.Field field : command.pattern().bytes().get(i).fields()) {
                int value = (bytes[i] >> field.shift() << field.low()) & field.variableMask();
                fields.merge(field.variable(), new Write(field.variableMask(), value), Write::then);
            }
        }
        Values known = (id, mask) -> {
            Write write = fields.get(id);
            return write != null && (write.mask & mask) == mask ? write.value : Values.UNKNOWN;
        };
        Map<String, Write> writes = new LinkedHashMap<>(fields);
        Map<String, Expr> formulas = new LinkedHashMap<>();
        for (Command.Effect effect : command.effects()) {
            OptionalLong value = side.evaluator().whole(effect.value(), known);
            if (value.isPresent()) {
                writes.merge(
                        effect.register(),
                        new Write(effect.mask(), ((int) value.getAsLong() << effect.low()) & effect.mask()),
                        Write::then);
            } else {
                formulas.put(effect.register(), effect.value());
            }
        }
        return new Execution(command, writes, formulas);
    }

    /** The first register that no valid value of which has the bits written. */
    Optional<Variable> outOfRange(Side side) {
        for (Map.Entry<String, Write> entry : writes.entrySet()) {
            Variable register = side.get(entry.getKey());
            Write write = entry.getValue();
            boolean fits = register.values().isEmpty()
                    ? write.value <= register.range().max()
                            && write.onto(register.mask()) >= register.range().min()
                    : Combinations.values(register).stream().anyMatch(value -> (value & write.mask) == write.value);
            if (!fits) {
                return Optional.of(register);
            }
        }
        return Optional.empty();
    }

    /** A state with the writes laid over it. */
    Values after(Map<String, Integer> state) {
        return (id, mask) -> {
            Write write = writes.get(id);
            return write == null ? state.getOrDefault(id, Values.UNKNOWN) : write.onto(state.getOrDefault(id, 0));
        };
    }
}
