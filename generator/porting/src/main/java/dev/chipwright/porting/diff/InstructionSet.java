package dev.chipwright.porting.diff;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.eval.Combinations;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says which command of a chip some bytes are. */
final class InstructionSet {
    private final Side side;
    private final List<List<Command>> byFirstByte = new ArrayList<>();

    InstructionSet(Side side) {
        this.side = side;
        // A valid command wins over the reserved or test range that it lies in.
        List<Command> commands = side.chip().commands().stream()
                .sorted(Comparator.comparing((Command command) -> !isValid(command))
                        .thenComparing(command -> Bits.fixedBits(command.pattern())))
                .toList();
        for (int value = 0; value < 256; value++) {
            int first = value;
            byFirstByte.add(commands.stream()
                    .filter(command -> command.pattern().bytes().get(0).matches(first))
                    .toList());
        }
    }

    /** Whether a driver may send it. */
    static boolean isValid(Command command) {
        return command.kind() == Command.Kind.NORMAL || command.kind() == Command.Kind.OBSOLETE;
    }

    /** The codes of a chip's banks; a single 0 for a chip without any. */
    static List<Integer> banks(Chip chip) {
        return chip.bankRegister()
                .map(bank -> Combinations.values(bank).stream().limit(256).toList())
                .orElse(List.of(0));
    }

    /** The valid commands that start with a byte. */
    List<Command> startingWith(int bank, int first) {
        return byFirstByte.get(first).stream()
                .filter(command -> isValid(command) && command.existsInBank(bank))
                .toList();
    }

    /** The command that agrees with the bytes as far as both go. */
    Optional<Command> match(int bank, int[] bytes) {
        return byFirstByte.get(bytes[0]).stream()
                .filter(command -> command.existsInBank(bank))
                .filter(command -> IntStream.range(
                                1,
                                Math.min(bytes.length, command.pattern().bytes().size()))
                        .allMatch(i -> command.pattern().bytes().get(i).matches(bytes[i])))
                .findFirst();
    }

    /** Whether the bytes are, or start like, a valid command with valid values. */
    boolean accepts(int bank, int[] bytes) {
        return match(bank, bytes)
                .filter(InstructionSet::isValid)
                .filter(command -> command.pattern().bytes().size() != bytes.length || isValid(command, bytes))
                .isPresent();
    }

    boolean isValid(Command command, int[] bytes) {
        return IntStream.range(0, bytes.length)
                        .allMatch(i -> command.pattern().bytes().get(i).matches(bytes[i]))
                && Execution.of(command, bytes, side).outOfRange(side).isEmpty();
    }

    /** The bytes of a command that keep a state as it is. */
    static int[] encode(Command command, Map<String, Integer> state) {
        return command.pattern().bytes().stream()
                .mapToInt(octet -> octet.fields().stream()
                        .mapToInt(field -> (state.getOrDefault(field.variable(), 0) & field.variableMask())
                                >> field.low()
                                << field.shift())
                        .reduce(octet.fixedBits(), (a, b) -> a | b))
                .toArray();
    }
}
