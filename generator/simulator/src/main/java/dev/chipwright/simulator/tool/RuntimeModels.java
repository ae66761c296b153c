package dev.chipwright.simulator.tool;

import dev.chipwright.model.Setting;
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
        var glass = dev.chipwright.model.Panel.builder(panel.name(), chip.name(), chip.about())
                .width(panel.width())
                .height(panel.height())
                .columnOffset(panel.columnOffset())
                .rowOffset(panel.rowOffset())
                .startLine(panel.startLine())
                .mirrorX(panel.mirrorX())
                .mirrorY(panel.mirrorY())
                .straps(settings(panel.straps()))
                .bias(panel.bias())
                .voltage(panel.voltage())
                .registers(settings(panel.registers()))
                .build();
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

    private static List<Setting> settings(Map<String, Integer> values) {
        return values.entrySet().stream()
                .map(entry -> new Setting(entry.getKey(), entry.getValue()))
                .toList();
    }
}
