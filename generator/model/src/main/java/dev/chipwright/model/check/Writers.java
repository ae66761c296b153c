package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** The commands that a driver may send of its own accord, by the registers that they write. */
final class Writers {
    private final Chip chip;
    private final Evaluator evaluator;
    private final Map<String, List<Command>> byRegister = new HashMap<>();

    Writers(Chip chip) {
        this.chip = chip;
        this.evaluator = new Evaluator(chip);
        for (Command command : chip.commands()) {
            if (chip.isPlain(command)) {
                command.targets()
                        .forEach(id -> byRegister
                                .computeIfAbsent(id, key -> new ArrayList<>())
                                .add(command));
            }
        }
    }

    List<Command> of(String register) {
        return byRegister.getOrDefault(register, List.of());
    }

    /**
     * Tries something with the commands of each bus.
     *
     * @return empty if it works on all; else "" if it works on none, or " on " and the first bus where it does not
     */
    Optional<String> failure(Predicate<Predicate<Command>> works) {
        if (!works.test(command -> true)) {
            return Optional.of("");
        }
        return chip.buses().stream()
                .filter(bus -> !works.test(command -> command.existsOn(bus.kind())))
                .findFirst()
                .map(bus -> " on " + bus.kind().key());
    }

    /** Whether commands that pass the filter carry every bit of a register, and so can give it any value. */
    boolean carry(Variable register, Predicate<Command> filter) {
        int bits = 0;
        for (Command command : of(register.id())) {
            int written = filter.test(command) ? command.pattern().maskOf(register.id()) : 0;
            for (Command.Effect effect : command.effects()) {
                written &= effect.register().equals(register.id()) ? ~effect.mask() : -1;
            }
            bits |= written;
        }
        return bits == register.mask();
    }

    /** Whether commands that pass the filter can give a register a value, while the others hold {@code rest}. */
    boolean canSet(Variable register, int value, Values rest, Predicate<Command> filter) {
        int bits = 0;
        for (Command command : of(register.id())) {
            bits |= filter.test(command) ? rightBits(command, register.id(), value, rest) : 0;
        }
        return bits == register.mask();
    }

    /** The bits of a register that a command writes, or none if it would give one of them the wrong value. */
    int rightBits(Command command, String id, int value, Values rest) {
        int right = command.pattern().maskOf(id);
        for (Command.Effect effect : command.effects()) {
            if (!effect.register().equals(id)) {
                continue;
            }
            int fields = command.pattern().maskOf(id);
            // A window's start, which the command copies into the pointer, is the driver's to choose.
            String copied = chip.isPointer(id)
                            && effect.value() instanceof Expr.Name name
                            && command.pattern().maskOf(name.id()) != 0
                    ? name.id()
                    : "";
            OptionalLong result = evaluator.whole(
                    effect.value(),
                    (name, mask) -> name.equals(copied) || (name.equals(id) && (mask & ~fields) == 0)
                            ? value
                            : rest.get(name, mask));
            if (result.isEmpty() || (((result.getAsLong() << effect.low()) ^ value) & effect.mask()) != 0) {
                return 0;
            }
            right |= effect.mask();
        }
        return right;
    }
}
