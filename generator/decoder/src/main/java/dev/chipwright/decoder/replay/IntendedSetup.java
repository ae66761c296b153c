package dev.chipwright.decoder.replay;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.simulator.chip.MountedChip;
import java.util.Optional;

/** How our own driver would set the chip up, which is what a capture is compared with. */
final class IntendedSetup {
    private final MountedChip given;
    private final LoweredChip engine;
    private final Optional<State> withPanel;

    IntendedSetup(MountedChip given) {
        this.given = given;
        engine = new LoweredChip(given.chip());
        withPanel = given.panel().flatMap(this::started);
    }

    LoweredChip engine() {
        return engine;
    }

    /** The panel as its file has it. */
    Optional<Panel> stated() {
        return given.panel();
    }

    /** The chip behind the panel as the engine works it out, which includes the mirrors and offsets of a turn. */
    MountedChip mounted() {
        return withPanel.isEmpty()
                ? given
                : new MountedChip(given.chip(), given.panel().map(engine::resolve), given.straps());
    }

    /** The chip after start-up with the panel, or else with the default panel. Nothing is known if neither can be driven. */
    State started() {
        return withPanel
                .or(() -> given.chip()
                        .memory()
                        .flatMap(memory -> started(Specs.defaultPanel(given.chip(), given.straps()))))
                .orElseGet(() -> new State(engine.tables()));
    }

    /** The engine may refuse the panel of a spec that gives no driver, which can be decoded all the same. */
    private Optional<State> started(Panel panel) {
        try {
            return Optional.of(engine.fit(panel).started());
        } catch (IllegalArgumentException notDrivable) {
            return Optional.empty();
        }
    }
}
