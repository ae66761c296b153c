package dev.chipwright.compiler.rehearsal;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Position;
import dev.chipwright.model.Setting;
import dev.chipwright.model.check.Places;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.runtime.internal.state.ChipTables;
import dev.chipwright.runtime.internal.state.Goal;
import dev.chipwright.runtime.internal.state.Grid;
import dev.chipwright.runtime.internal.state.Pointer;
import dev.chipwright.runtime.internal.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Commands can set everything that the running driver will want to set: for the pointer and for the glass. */
final class DriverRegisters {
    static final String POINTER_FIX =
            "The driver moves the pointer through normal commands whose side effects change nothing else.";

    private final LoweredChip engine;
    private final Places places;
    private final Settable settable;
    private final State running;

    DriverRegisters(Settable settable, Places places) {
        this.engine = settable.engine();
        this.places = places;
        this.settable = settable;
        this.running = settable.state();
    }

    void check() {
        memory(engine.model().memory().orElseThrow());
        glass(engine.model().glass().orElseThrow());
    }

    private void memory(Memory memory) {
        Position at = memory.about().position();
        pointer(at);
        memory.startLine()
                .ifPresent(id -> settable.requireEach(
                        id,
                        IntStream.range(
                                0, running.whole(engine.tables().memory().rows())),
                        at));
        memory.icons().ifPresent(icons -> {
            List<Setting> settings = new ArrayList<>(icons.shownBy());
            settings.add(new Setting(memory.page(), icons.page()));
            settable.require(settings, at);
        });
        if (Pointer.mode(running) == null) {
            Memory.Mode first = memory.modes().get(0);
            settable.require(first.when(), first.about().position());
        }
    }

    /** Aims at the cells of a diagonal, which has every page and every column. */
    private void pointer(Position at) {
        ChipTables tables = engine.tables();
        Grid grid = Grid.of(running);
        for (int i = 0; i < Math.max(grid.pages(), grid.columns()); i++) {
            int page = grid.pages() - 1 - i % grid.pages();
            int column = i % grid.columns();
            Goal goal = new Goal(tables);
            Pointer.aim(goal, running.copy(), grid, page, column);
            if (settable.reaches(goal)) {
                continue;
            }
            if (tables.memory().window() == null
                    && settable.reaches(new Goal(tables).put(tables.page, page))
                    && settable.reaches(new Goal(tables).put(tables.column, column))) {
                String message = "setting the page moves the column, and setting the column moves the page";
                settable.report().error(Code.NOT_SETTABLE, at, message, "The driver must be able to set both.");
            } else {
                settable.require(goal, at, POINTER_FIX);
            }
            return;
        }
    }

    private void glass(Glass glass) {
        glass.needs().forEach(need -> settable.require(need.fix(), need.position()));
        glass.inverted().ifPresent(inverted -> {
            settable.require(inverted.on(), places.glass("inverted"));
            settable.require(inverted.off(), places.glass("inverted"));
        });
        glass.mirrorX().ifPresent(mirror -> any("mirror_x", mirror.id()));
        glass.mirrorY().ifPresent(mirror -> any("mirror_y", mirror.id()));
        glass.voltageRegisters().forEach(id -> any("voltage", id));
        glass.contrast().ifPresent(id -> any("contrast", id));
        glass.palette()
                .ifPresent(palette -> palette.levels().forEach(level -> level.forEach(id -> any("palette", id))));
        glass.partial().ifPresent(partial -> {
            partial.on().forEach(formula -> formula("partial", formula));
            partial.off().forEach(formula -> formula("partial", formula));
        });
        glass.scan().offset().ifPresent(id -> any("scan", id));
    }

    private void formula(String key, Glass.Formula formula) {
        if (formula.value() instanceof Expr.Whole constant) {
            settable.require(List.of(new Setting(formula.register(), (int) constant.value())), places.glass(key));
        } else {
            any(key, formula.register());
        }
    }

    private void any(String key, String register) {
        settable.requireAny(register, places.glass(key));
    }
}
