package dev.chipwright.runtime;

import dev.chipwright.runtime.internal.definition.Definition;
import dev.chipwright.runtime.internal.definition.ReleasedSpecs;
import dev.chipwright.runtime.internal.state.ChipTables;
import dev.chipwright.runtime.spi.ChipSpec;
import dev.chipwright.runtime.spi.SpecFile;
import dev.chipwright.runtime.spi.builder.ChipBuilder;
import java.util.List;

/**
 * A kind of controller. Each generated chip class has its own as the constant {@code CHIP}.
 *
 * @param <C> the chip's commands
 */
@SuppressWarnings("UnusedTypeParameter") // It ties panels, registers and sequences to one chip.
public final class Chip<C extends Command> {
    final ChipTables tables;

    private Chip(Definition definition) {
        tables = new ChipTables(definition);
    }

    /** For generated code. */
    public static <C extends Command> Chip<C> from(ChipBuilder description) {
        return new Chip<>(description.definition());
    }

    /** For code that an earlier version generated. */
    public static <C extends Command> Chip<C> of(ChipSpec spec) {
        return new Chip<>(ReleasedSpecs.toDefinition(spec));
    }

    /** The chip's name, as its spec gives it. */
    public String name() {
        return tables.chip.name();
    }

    /** For the simulator: the chip's spec and each that it extends, without comments, prose, supplies and pads. */
    public List<SpecFile> specFiles() {
        return tables.chip.files();
    }

    @Override
    public String toString() {
        return name();
    }
}
