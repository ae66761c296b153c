package dev.chipwright.simulator;

import dev.chipwright.model.Setting;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.Chip;
import dev.chipwright.runtime.Panel;
import dev.chipwright.simulator.chip.MountedChip;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Finds the model behind a generated chip, by reading the spec text that it carries. */
final class RuntimeModels {
    /** A test suite makes thousands of chips of one kind. */
    private static final Map<Chip<?>, dev.chipwright.model.Chip> MODELS =
            Collections.synchronizedMap(new WeakHashMap<>());

    private RuntimeModels() {}

    static MountedChip setup(Chip<?> chip) {
        return new MountedChip(model(chip), Optional.empty(), List.of());
    }

    static MountedChip setup(Panel<?> panel) {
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
        return new MountedChip(chip, Optional.of(glass), List.of());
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
