package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Position;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import java.util.List;
import java.util.Optional;

/** There is something to generate, and a spec that comes close to giving a driver is told what it lacks. */
final class Completeness {
    private Completeness() {}

    static void check(Chip chip, Report report) {
        Position at = chip.about().position();
        if (chip.commands().stream().noneMatch(command -> command.kind() == Command.Kind.NORMAL)) {
            report.error(Code.MISSING_KEY, at, "the chip has no normal command", "Add one under 'commands'.");
        }
        List<String> missing = chip.lacksForDriver();
        if (missing.size() == 1) {
            report.warning(Code.NO_DRIVER, at, "without " + missing.get(0) + " the spec gives no driver", "");
        }
        Optional<Sequence> sleep = chip.sequence(Sequence.Kind.SLEEP);
        Optional<Sequence> wake = chip.sequence(Sequence.Kind.WAKE);
        if (sleep.isPresent() != wake.isPresent()) {
            Position lone = sleep.or(() -> wake).orElseThrow().position();
            report.error(Code.BAD_SEQUENCE, lone, "'sleep' and 'wake' come as a pair", "Add the other.");
        }
    }
}
