package dev.chipwright.compiler.rehearsal;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Sequence;
import dev.chipwright.runtime.internal.definition.Rule;
import dev.chipwright.runtime.internal.driver.SequenceWriter;
import dev.chipwright.runtime.internal.driver.SequenceWriter.Occasion;
import dev.chipwright.runtime.internal.state.Batch;
import dev.chipwright.runtime.internal.state.Breach;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.internal.state.Review;
import dev.chipwright.runtime.internal.state.State;
import dev.chipwright.runtime.spi.Step;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The spec's sequences, one after the other, as the engine writes and judges them. It notes at which step what goes wrong. */
final class SequenceRun {
    /** A rule that the chip breaks after a step. */
    record Broken(Sequence sequence, int step, Breach breach) {}

    /** A step for which the engine finds no commands, with the state before it. */
    record Stuck(Sequence sequence, int step, State state, String reason) {}

    private final LoweredChip engine;
    private final RegisterWriter writer;
    private final SequenceWriter sequences;
    private final Map<String, Broken> errors = new LinkedHashMap<>();
    private final List<Stuck> stuck = new ArrayList<>();
    private final Map<Sequence.Kind, State> states = new EnumMap<>(Sequence.Kind.class);
    private State state;

    /** Runs the sequences from the state after a reset, with the registers that a panel fixes. */
    SequenceRun(LoweredChip engine, RegisterWriter writer, State afterReset, Map<Integer, Integer> ofPanel) {
        this.engine = engine;
        this.writer = writer;
        sequences = new SequenceWriter(engine.tables(), ofPanel);
        state = afterReset;
        for (Sequence.Kind kind : Sequence.Kind.values()) {
            engine.model().sequence(kind).ifPresent(this::run);
        }
    }

    /** The first breach of each rule whose breach is an error. */
    Collection<Broken> errors() {
        return errors.values();
    }

    List<Stuck> stuck() {
        return stuck;
    }

    /** The state after a sequence, if the chip has it. */
    Optional<State> after(Sequence.Kind kind) {
        return Optional.ofNullable(states.get(kind));
    }

    /** Clearing the RAM sends data, which ends a batch of commands. */
    private void run(Sequence sequence) {
        int first = 0;
        for (List<Step> part : SequenceWriter.cutAtClears(engine.steps(sequence.kind()))) {
            Batch batch = write(sequence, part, first, stuck::add);
            for (Breach breach : errorsIn(batch)) {
                errors.putIfAbsent(
                        breach.rule(), new Broken(sequence, first + culprit(sequence, part, breach), breach));
            }
            state = batch.state;
            first += part.size() + 1;
        }
        states.put(sequence.kind(), state);
    }

    private Batch write(Sequence sequence, List<Step> steps, int first, Consumer<Stuck> onStuck) {
        Occasion occasion = sequence.kind().rises() ? Occasion.RISING : Occasion.FALLING;
        Batch batch = new Batch(writer, state);
        for (int i = 0; i < steps.size(); i++) {
            State before = batch.state.copy();
            try {
                sequences.add(batch, List.of(steps.get(i)), occasion);
            } catch (IllegalArgumentException e) {
                onStuck.accept(new Stuck(sequence, first + i, before, String.valueOf(e.getMessage())));
            }
        }
        return batch;
    }

    private List<Breach> errorsIn(Batch batch) {
        return new Review(state, batch.script)
                .breaches().stream().filter(Breach::isError).toList();
    }

    /** The step of a batch after which a rule is first broken. A rule that is judged at the end of a batch blames the last. */
    private int culprit(Sequence sequence, List<Step> part, Breach breach) {
        int step = Math.max(0, part.size() - 1);
        boolean atEnd = engine.tables().chip.rules().stream()
                .anyMatch(rule -> rule.name().equals(breach.rule()) && rule.moment() == Rule.Moment.AFTER_BATCH);
        while (!atEnd
                && step > 0
                && errorsIn(write(sequence, part.subList(0, step), 0, ignored -> {})).stream()
                        .anyMatch(earlier -> earlier.rule().equals(breach.rule()))) {
            step--;
        }
        return step;
    }
}
