package dev.chipwright.model.eval;

import dev.chipwright.model.About;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The panel that is assumed where none is given: the whole matrix, unmirrored, at the spec's default voltage. */
public final class DefaultPanel {
    private DefaultPanel() {}

    /** With these straps, and the others at their defaults. On a chip without memory it has no dots. */
    public static Panel of(Chip chip, List<Setting> straps) {
        List<Setting> tied = new ArrayList<>(straps);
        boolean mirrorX = mirrored(chip, chip.glass().flatMap(Glass::mirrorX), tied);
        boolean mirrorY = mirrored(chip, chip.glass().flatMap(Glass::mirrorY), tied);
        return new Panel(
                "default",
                chip.name(),
                chip.memory().map(Memory::columns).orElse(0),
                Math.min(chip.memory().map(Memory::rows).orElse(0), commons(chip, tied)),
                0,
                0,
                0,
                mirrorX,
                mirrorY,
                tied,
                OptionalDouble.empty(),
                chip.glass().map(Glass::defaultVoltage).orElse(OptionalDouble.empty()),
                List.of(),
                new About(chip.about().position(), "The whole matrix, as wired straight.", "", false));
    }

    /** How many commons the chip drives with these straps, or 0 if that is unknown. */
    public static int commons(Chip chip, List<Setting> straps) {
        Values values = Values.of(new Machine(chip, straps).state());
        long commons = chip.glass()
                .map(glass -> new Evaluator(chip)
                        .whole(glass.scan().commons(), values)
                        .orElse(0))
                .orElse(0L);
        return (int) Math.max(0, Math.min(commons, Integer.MAX_VALUE));
    }

    private static boolean mirrored(Chip chip, Optional<Glass.Mirror> mirror, List<Setting> straps) {
        if (mirror.isEmpty() || chip.variable(mirror.get().id()).orElseThrow().kind() != Variable.Kind.STRAP) {
            return false;
        }
        if (!straps.stream().anyMatch(strap -> strap.id().equals(mirror.get().id()))) {
            straps.add(mirror.get().setting(false));
        }
        Setting on = mirror.get().setting(true);
        return straps.stream().anyMatch(strap -> strap.id().equals(on.id()) && strap.value() == on.value());
    }
}
