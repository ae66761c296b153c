package dev.chipwright.emit.steps;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Machine;
import dev.chipwright.model.eval.PanelSetup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Turns one sequence into steps for one panel. Start-up begins with a hardware reset. The others begin in the state
 * that start-up leaves, and wake in the one that sleep leaves. Each ends in the bank that follows a reset.
 */
public final class Sequencer {
    private final Chip chip;
    private final Sequence sequence;
    private final ChipState state;
    private final Wire wire;
    private final RegisterWriter writer;
    private final Machine machine;
    private final List<Setting> panelSettings;

    private Sequencer(Chip chip, Panel panel, PanelSetup setup, Sequence sequence, ChipState state) {
        this.chip = chip;
        this.sequence = sequence;
        this.state = state;
        this.wire = new Wire(chip, state, sequence, panel.name());
        this.writer = new RegisterWriter(chip, state, wire);
        this.machine = new Machine(chip, setup.straps());
        this.panelSettings = sequence.kind().rises() ? setup.registers() : List.of();
    }

    /**
     * The steps of each sequence that the chip has, in the order of {@link Sequence.Kind}.
     *
     * @throws dev.chipwright.emit.render.RenderException if one breaks a rule, or needs a value that no command gives
     */
    public static Map<Sequence.Kind, List<Step>> of(Chip chip, Panel panel) {
        PanelSetup setup = PanelSetup.of(chip, panel);
        Map<Sequence.Kind, List<Step>> all = new LinkedHashMap<>();
        ChipState state = new ChipState(chip, setup.straps());
        OptionalInt home =
                chip.bankRegister().map(bank -> state.value(bank.id())).orElse(OptionalInt.empty());
        Map<String, ChipState.Bits> running = Map.of();
        for (Sequence.Kind kind : Sequence.Kind.values()) {
            if (kind == Sequence.Kind.SHUT_DOWN) {
                state.restore(running);
            }
            chip.sequence(kind)
                    .ifPresent(sequence -> all.put(kind, new Sequencer(chip, panel, setup, sequence, state).run(home)));
            if (kind == Sequence.Kind.START_UP) {
                running = state.snapshot();
            }
        }
        return all;
    }

    private List<Step> run(OptionalInt home) {
        if (sequence.kind() == Sequence.Kind.START_UP) {
            wire.add(new Step.Reset(chip.reset().pulse()));
            wire.pause(chip.reset().recovery());
        } else {
            writer.doubtBank();
        }
        for (Sequence.Step step : sequence.steps()) {
            Map<String, Integer> values = byId(machine.settings(step, panelSettings));
            if (step instanceof Sequence.Send send) {
                writer.send(chip.command(send.command()).orElseThrow(), values);
            } else if (step instanceof Sequence.Assign) {
                writer.write(values);
            } else if (step instanceof Sequence.Wait wait) {
                wire.pause(wait.time());
            } else if (step instanceof Sequence.Configure) {
                writer.write(configuration());
            } else {
                new RamClearer(chip, state, wire, writer).clear();
            }
        }
        home.ifPresent(bank -> writer.enter(List.of(bank)));
        wire.checkRules(false);
        return wire.steps();
    }

    private Map<String, Integer> configuration() {
        Map<String, Integer> own = byId(panelSettings);
        Optional<Variable> bank = chip.bankRegister();
        Map<String, Integer> values = new LinkedHashMap<>();
        for (Variable register : chip.registers()) {
            String id = register.id();
            Integer chosen = own.get(id);
            if (machine.isWrittenLast(id) || bank.equals(Optional.of(register)) || chip.isPointer(id)) {
                continue;
            }
            if (chosen != null) {
                values.put(id, chosen);
            } else if (writer.isCarried(register)) {
                state.value(id).ifPresent(value -> values.put(id, value));
            }
        }
        return values;
    }

    private static Map<String, Integer> byId(List<Setting> settings) {
        Map<String, Integer> values = new LinkedHashMap<>();
        settings.forEach(setting -> values.put(setting.id(), setting.value()));
        return values;
    }
}
