package dev.chipwright.model.eval;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/**
 * A chip's registers and straps as its sequences leave them. It follows what the steps ask for, and not the commands
 * that a driver would choose, so it knows each register wholly or not at all.
 */
public final class Machine {
    private final Chip chip;
    private final Evaluator evaluator;
    private final Map<String, Variable> registers = new HashMap<>();
    private final Map<String, Integer> state = new HashMap<>();
    private final List<Command> withUnknownFields = new ArrayList<>();

    /** The value on which start-up leaves each register that it writes after {@code configure}. */
    private final Map<String, Integer> finals = new HashMap<>();

    /** The state after a hardware reset. A strap that is not given has its default. */
    public Machine(Chip chip, List<Setting> straps) {
        this.chip = chip;
        this.evaluator = new Evaluator(chip);
        for (Variable strap : chip.straps()) {
            reset(strap);
        }
        set(straps);
        for (Variable register : chip.registers()) {
            registers.put(register.id(), register);
            reset(register);
        }
        for (Command command : chip.commands()) {
            if (command.kind() == Command.Kind.NORMAL
                    && command.resets().isEmpty()
                    && !state.keySet().containsAll(command.pattern().variables())) {
                withUnknownFields.add(command);
            }
        }
        boolean configured = false;
        for (Sequence.Step step : startUpSteps()) {
            configured |= step instanceof Sequence.Configure;
            for (Setting setting : configured ? step.settings() : List.<Setting>of()) {
                finals.put(setting.id(), setting.value());
            }
        }
    }

    /** The known registers and straps, live. */
    public Map<String, Integer> state() {
        return Collections.unmodifiableMap(state);
    }

    public void set(List<Setting> settings) {
        for (Setting setting : settings) {
            state.put(setting.id(), setting.value());
        }
    }

    /** Runs the start-up, which ends on the panel's settings. */
    public void startUp(List<Setting> panel) {
        for (Sequence.Step step : startUpSteps()) {
            run(step, panel);
        }
        set(panel);
    }

    /** Whether start-up writes a register after {@code configure}, which therefore leaves it out. */
    public boolean isWrittenLast(String id) {
        return finals.containsKey(id);
    }

    /** What a step names, with the panel's value in place of any on which start-up would end. */
    public List<Setting> settings(Sequence.Step step, List<Setting> panel) {
        List<Setting> settings = new ArrayList<>();
        for (Setting named : step.settings()) {
            Setting chosen = named;
            if (finals.getOrDefault(named.id(), Values.UNKNOWN) == named.value()) {
                for (Setting own : panel) {
                    chosen = own.id().equals(named.id()) ? own : chosen;
                }
            }
            settings.add(chosen);
        }
        return settings;
    }

    /** Runs one step. {@code configure} writes those of the panel's settings that no later step names. */
    public void run(Sequence.Step step, List<Setting> panel) {
        for (Setting setting : panel) {
            if (step instanceof Sequence.Configure && !isWrittenLast(setting.id())) {
                state.put(setting.id(), setting.value());
            }
        }
        Optional<Command> command =
                step instanceof Sequence.Send send ? chip.command(send.command()) : Optional.empty();
        for (Setting setting : settings(step, panel)) {
            String id = setting.id();
            int sent = command.isPresent() && state.containsKey(id)
                    ? command.get().pattern().maskOf(id)
                    : -1;
            store(id, sent, setting.value());
        }
        if (command.isPresent()) {
            fill(command.get());
            finish(command.get());
        } else if (step instanceof Sequence.Configure) {
            fillBeside(id -> state.containsKey(id) && !isWrittenLast(id) && !isLeftAlone(id));
        } else if (step instanceof Sequence.Assign assign) {
            fillBeside(id ->
                    assign.settings().stream().anyMatch(setting -> setting.id().equals(id)));
        }
    }

    /** {@code configure} writes neither the pointer nor the bank for their own sake. */
    private boolean isLeftAlone(String id) {
        return Objects.requireNonNull(registers.get(id)).name().equals("bank") || chip.isPointer(id);
    }

    /** Fills the fields that travel with those that are written. */
    private void fillBeside(Predicate<String> written) {
        for (Command command : withUnknownFields) {
            if (command.pattern().variables().stream().anyMatch(written)) {
                fill(command);
            }
        }
    }

    /** A driver that must send a field which it does not know sends the lowest valid value. */
    private void fill(Command command) {
        for (String id : command.pattern().variables()) {
            Variable register = Objects.requireNonNull(registers.get(id));
            if (!state.containsKey(id) && command.pattern().maskOf(id) == register.mask()) {
                state.put(id, Combinations.values(register).get(0));
            }
        }
    }

    private List<Sequence.Step> startUpSteps() {
        return chip.sequence(Sequence.Kind.START_UP).map(Sequence::steps).orElse(List.of());
    }

    private void finish(Command command) {
        for (String id : command.resets()) {
            reset(Objects.requireNonNull(registers.get(id)));
        }
        List<OptionalLong> values = new ArrayList<>();
        for (Command.Effect effect : command.effects()) {
            values.add(evaluator.whole(effect.value(), Values.of(state)));
        }
        for (int i = 0; i < values.size(); i++) {
            Command.Effect effect = command.effects().get(i);
            String id = effect.register();
            boolean whole =
                    effect.mask() == Objects.requireNonNull(registers.get(id)).mask();
            if (values.get(i).isPresent() && (whole || state.containsKey(id))) {
                store(id, effect.mask(), (int) (values.get(i).getAsLong() << effect.low()));
            } else {
                state.remove(id);
            }
        }
    }

    private void store(String id, int mask, int bits) {
        state.put(id, (state.getOrDefault(id, 0) & ~mask) | (bits & mask));
    }

    private void reset(Variable variable) {
        OptionalLong value = variable.initial().isPresent()
                ? evaluator.whole(variable.initial().get(), Values.of(state))
                : OptionalLong.empty();
        if (value.isPresent()) {
            state.put(variable.id(), (int) value.getAsLong());
        } else {
            state.remove(variable.id());
        }
    }
}
