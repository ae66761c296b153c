package dev.chipwright.simulator.tool;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Setting;
import dev.chipwright.simulator.SimulatedChip;
import dev.chipwright.simulator.chip.MountedChip;
import dev.chipwright.simulator.wire.WiredChip;
import java.util.List;
import java.util.Optional;

/** Simulates a spec for which no code was generated. */
public final class Simulations {
    private Simulations() {}

    public static SimulatedChip of(Chip chip) {
        return of(chip, Optional.empty(), List.of());
    }

    /** The {@code straps} override the panel's. Without a panel, the screen is the whole matrix. */
    public static SimulatedChip of(Chip chip, Optional<Panel> panel, List<Setting> straps) {
        return new WiredChip(new MountedChip(chip, panel, straps));
    }
}
