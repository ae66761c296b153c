package dev.chipwright.runtime;

import dev.chipwright.runtime.internal.state.Batch;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.runtime.spi.CommandSupport;
import java.util.Arrays;
import java.util.List;

/**
 * Commands and bank switches in order. A switch keeps the other bits of the command that makes it, so its bytes depend on
 * the chip's state: a display works them out as it sends the sequence. Immutable.
 *
 * @param <C> the chip's commands
 */
public final class Sequence<C extends Command> {
    private final Chip<C> chip;
    private final List<SequenceBuilder<C>> steps;

    Sequence(Chip<C> chip, List<SequenceBuilder<C>> steps) {
        this.chip = chip;
        this.steps = steps;
    }

    void addTo(Batch batch) {
        for (SequenceBuilder<C> step : steps) {
            step.addLastStepTo(batch);
        }
    }

    /** The bytes for a chip that has just been reset, in a new array. No rule is checked. */
    public byte[] bytes() {
        Batch batch = new Batch(new RegisterWriter(chip.tables, null), State.afterReset(chip.tables, List.of()));
        addTo(batch);
        return Arrays.copyOf(batch.script.bytes(), batch.script.length());
    }

    /** The chip's name and {@link #bytes()} in hex. */
    @Override
    public String toString() {
        return chip + "[" + CommandSupport.hex(bytes()) + "]";
    }
}
