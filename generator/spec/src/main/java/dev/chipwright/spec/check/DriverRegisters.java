package dev.chipwright.spec.check;

import dev.chipwright.spec.collect.Each;
import dev.chipwright.spec.diagnostic.Code;
import dev.chipwright.spec.diagnostic.Report;
import dev.chipwright.spec.eval.Machine;
import dev.chipwright.spec.model.Chip;
import dev.chipwright.spec.model.Command;
import dev.chipwright.spec.model.Expr;
import dev.chipwright.spec.model.Glass;
import dev.chipwright.spec.model.Memory;
import dev.chipwright.spec.model.Position;
import dev.chipwright.spec.model.Range;
import dev.chipwright.spec.model.Sequence;
import dev.chipwright.spec.model.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Commands can set everything that the driver will want to set: for the pointer, the glass and the sequences. */
final class DriverRegisters {
    private final Chip chip;
    private final Places places;
    private final Settable settable;
    private final Map<String, Integer> running;

    DriverRegisters(Chip chip, Writers writers, Places places, Report report) {
        this.chip = chip;
        this.places = places;
        this.settable = new Settable(chip, writers, report);
        Machine machine = new Machine(chip, List.of());
        machine.startUp(List.of());
        this.running = machine.state();
    }

    void check() {
        memory(chip.memory().orElseThrow());
        glass(chip.glass().orElseThrow());
        for (Sequence sequence : chip.sequences()) {
            for (int i = 0; i < sequence.steps().size(); i++) {
                if (sequence.steps().get(i) instanceof Sequence.Assign assign) {
                    settable.require(assign.settings(), running, places.step(sequence, i));
                }
            }
        }
    }

    private void memory(Memory memory) {
        Position at = memory.about().position();
        pointer(memory, memory.page(), memory.pages());
        pointer(memory, memory.column(), memory.columns());
        if (alwaysSpoils(memory.page(), memory.column()) && alwaysSpoils(memory.column(), memory.page())) {
            String message = "setting the page moves the column, and setting the column moves the page";
            settable.report().error(Code.NOT_SETTABLE, at, message, "The driver must be able to set both.");
        }
        memory.startLine()
                .ifPresent(id -> settable.require(
                        id,
                        new Range(0, memory.rows() - 1).values(),
                        Settable.without(id, running),
                        command -> true,
                        at,
                        ""));
        memory.icons().ifPresent(icons -> {
            List<Setting> settings = new ArrayList<>(icons.shownBy());
            settings.add(new Setting(memory.page(), icons.page()));
            settable.require(settings, running, at);
        });
        if (!Each.any(memory.modes(), mode -> PointerModes.matches(mode, running))) {
            Memory.Mode first = memory.modes().get(0);
            settable.require(first.when(), running, first.about().position());
        }
    }

    /** Whether every command that carries one register gives the other a value that the driver cannot choose. */
    private boolean alwaysSpoils(String carried, String other) {
        List<Command> commands = Each.where(
                settable.writers().of(carried), command -> command.pattern().maskOf(carried) != 0);
        Predicate<Command.Effect> spoils =
                effect -> effect.register().equals(other) && effect.value() instanceof Expr.Whole;
        return !commands.isEmpty() && Each.all(commands, command -> Each.any(command.effects(), spoils));
    }

    private void pointer(Memory memory, String id, int count) {
        Set<String> addresses = new HashSet<>(List.of(memory.page(), memory.column()));
        memory.window().ifPresent(window -> addresses.addAll(List.of(window.firstColumn(), window.firstPage())));
        settable.require(
                id,
                new Range(0, count - 1).values(),
                Settable.without(id, running),
                command -> Each.all(command.effects(), effect -> addresses.contains(effect.register())),
                memory.about().position(),
                "The driver moves the pointer through normal commands whose side effects change nothing else.");
    }

    private void glass(Glass glass) {
        glass.needs().forEach(need -> settable.require(need.fix(), running, need.position()));
        glass.inverted().ifPresent(inverted -> {
            settable.require(inverted.on(), running, places.glass("inverted"));
            settable.require(inverted.off(), running, places.glass("inverted"));
        });
        any("mirror_x", glass.mirrorX().map(Glass.Mirror::id));
        any("mirror_y", glass.mirrorY().map(Glass.Mirror::id));
        glass.voltageRegisters().forEach(id -> any("voltage", id));
        any("contrast", glass.contrast());
        glass.palette()
                .ifPresent(palette -> palette.levels().forEach(level -> level.forEach(id -> any("palette", id))));
        glass.partial().ifPresent(partial -> {
            partial.on().forEach(this::formula);
            partial.off().forEach(this::formula);
        });
    }

    private void formula(Glass.Formula formula) {
        if (formula.value() instanceof Expr.Whole constant) {
            Setting setting = new Setting(formula.register(), (int) constant.value());
            settable.require(List.of(setting), running, places.glass("partial"));
        } else {
            any("partial", formula.register());
        }
    }

    private void any(String key, Optional<String> register) {
        register.ifPresent(id -> any(key, id));
    }

    private void any(String key, String register) {
        settable.requireAny(register, running, places.glass(key));
    }
}
