package dev.chipwright.emit.steps;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes zeros to all RAM. It addresses every line, so it never relies on what the pointer does at a line's end. */
final class RamClearer {
    private final Chip chip;
    private final Memory memory;
    private final ChipState state;
    private final Wire wire;
    private final RegisterWriter writer;

    RamClearer(Chip chip, ChipState state, Wire wire, RegisterWriter writer) {
        this.chip = chip;
        this.memory = chip.memory().orElseThrow();
        this.state = state;
        this.wire = wire;
        this.writer = writer;
    }

    /** Leaves the pointer at the first cell, and the other registers as they were. */
    void clear() {
        Map<String, Integer> before = new LinkedHashMap<>();
        for (Variable register : chip.registers()) {
            if (!chip.bankRegister().equals(Optional.of(register))) {
                state.value(register.id()).ifPresent(value -> before.put(register.id(), value));
            }
        }
        before.keySet().removeAll(List.of(memory.page(), memory.column()));

        Memory.Mode mode = chooseMode();
        if (mode.vertical()) {
            for (int column = 0; column < memory.columns(); column++) {
                zeros(mode.pagesDescend() ? memory.pages() - 1 : 0, column, memory.pages());
            }
        } else {
            for (int page = 0; page < memory.pages(); page++) {
                zeros(page, 0, memory.columns());
            }
        }
        memory.icons().ifPresent(icons -> {
            int cells = mode.vertical() ? 1 : memory.columns();
            for (int column = 0; column < memory.columns(); column += cells) {
                zeros(icons.page(), column, cells);
            }
        });
        point(0, 0);
        change(before);
    }

    /** Enters a mode that runs along the columns, if there is one, with its window wide open. */
    private Memory.Mode chooseMode() {
        Map<String, Integer> settings = new LinkedHashMap<>();
        memory.modes().stream()
                .filter(mode -> mode.when().stream()
                        .allMatch(s -> holds(s) || state.variable(s.id()).kind() == Variable.Kind.REGISTER))
                .min(Comparator.comparing(Memory.Mode::vertical).thenComparing(mode -> !applies(mode)))
                .ifPresent(mode -> mode.when().forEach(setting -> settings.put(setting.id(), setting.value())));
        change(settings);
        Memory.Mode mode = memory.modes().stream()
                .filter(this::applies)
                .findFirst()
                .orElseThrow(() -> wire.refusal("cannot clear the RAM, since no entry of 'advance' applies"));
        if (mode.windowed()) {
            Memory.Window window = memory.window().orElseThrow();
            settings.put(window.firstColumn(), 0);
            settings.put(window.lastColumn(), memory.columns() - 1);
            settings.put(window.firstPage(), 0);
            settings.put(window.lastPage(), memory.pages() - 1);
            change(settings);
        }
        return mode;
    }

    private void zeros(int page, int column, int cells) {
        point(page, column);
        wire.add(new Step.Zeros(cells * memory.bitsPerPixel()));
        state.forget(memory.page());
        state.forget(memory.column());
    }

    private void point(int page, int column) {
        Map<String, Integer> pointer = new LinkedHashMap<>();
        pointer.put(memory.page(), page);
        pointer.put(memory.column(), column);
        writer.write(pointer);
    }

    /** Writes those of the settings that do not hold yet. */
    private void change(Map<String, Integer> settings) {
        Map<String, Integer> differing = new LinkedHashMap<>(settings);
        differing.entrySet().removeIf(entry -> holds(new Setting(entry.getKey(), entry.getValue())));
        writer.write(differing);
    }

    private boolean applies(Memory.Mode mode) {
        return mode.when().stream().allMatch(this::holds);
    }

    private boolean holds(Setting setting) {
        return state.value(setting.id()).equals(OptionalInt.of(setting.value()));
    }
}
