package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Range;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Setting;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Machine;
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
        if (!memory.modes().stream().anyMatch(mode -> PointerModes.matches(mode, running))) {
            Memory.Mode first = memory.modes().get(0);
            settable.require(first.when(), running, first.about().position());
        }
    }

    /** Whether every command that carries one register gives the other a value that the driver cannot choose. */
    private boolean alwaysSpoils(String carried, String other) {
        List<Command> commands = settable.writers().of(carried).stream()
                .filter(command -> command.pattern().maskOf(carried) != 0)
                .toList();
        Predicate<Command.Effect> spoils =
                effect -> effect.register().equals(other) && effect.value() instanceof Expr.Whole;
        return !commands.isEmpty()
                && commands.stream()
                        .allMatch(command -> command.effects().stream().anyMatch(spoils));
    }

    private void pointer(Memory memory, String id, int count) {
        Set<String> addresses = new HashSet<>(List.of(memory.page(), memory.column()));
        memory.window().ifPresent(window -> addresses.addAll(List.of(window.firstColumn(), window.firstPage())));
        settable.require(
                id,
                new Range(0, count - 1).values(),
                Settable.without(id, running),
                command -> command.effects().stream().allMatch(effect -> addresses.contains(effect.register())),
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
