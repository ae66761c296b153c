package dev.chipwright.simulator.tool;

import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.Chip;
import dev.chipwright.runtime.Panel;
import dev.chipwright.simulator.spi.ChipMaker;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Simulates a generated chip, whose model it finds by reading the spec text that the chip carries. */
public final class RuntimeModels implements ChipMaker {
    /** A test suite makes thousands of chips of one kind. */
    private static final Map<Chip<?>, dev.chipwright.model.Chip> MODELS =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** For the service loader. */
    public RuntimeModels() {}

    @Override
    public <T> T make(Chip<?> chip, Class<T> type) {
        return type.cast(Simulations.of(model(chip)));
    }

    @Override
    public <T> T make(Panel<?> panel, Class<T> type) {
        var chip = model(panel.chip());
        var glass = RuntimePanels.toModel(panel, chip.about());
        return type.cast(Simulations.of(chip, Optional.of(glass), List.of()));
    }

    private static dev.chipwright.model.Chip model(Chip<?> chip) {
        return MODELS.computeIfAbsent(
                chip,
                key -> Specs.read(key.specFiles().stream()
                                .map(file -> new Source(file.name(), file.text()))
                                .toList())
                        .orElseThrow());
    }
}
