package dev.chipwright.porting.diff;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Evaluator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What a chip's registers are for, as its memory, glass and quantities tell. */
final class Roles {
    private final Map<String, SortedSet<String>> own = new HashMap<>();
    private final Map<String, SortedSet<String>> shared = new HashMap<>();
    private final Set<String> numbers = new HashSet<>();
    private final Evaluator evaluator;

    Roles(Chip chip) {
        evaluator = new Evaluator(chip);
        chip.bankRegister().ifPresent(bank -> add(own, "bank", bank.id()));
        chip.quantity(Quantity.BIAS).ifPresent(bias -> addInputs("bias", bias.is()));
        chip.quantity(Quantity.LCD_VOLTAGE).ifPresent(voltage -> addShared("voltage", voltage.is()));
        chip.memory().ifPresent(this::addMemory);
        chip.glass().ifPresent(this::addGlass);
        chip.bankRegister().ifPresent(bank -> numbers.add(bank.id()));
    }

    /** The roles that no other register of the chip has, such as the column; empty if there is none. */
    String own(Variable variable) {
        return String.join(",", own.getOrDefault(variable.id(), new TreeSet<>()));
    }

    /** The roles that several registers may have, such as that the picture needs it; empty if there is none. */
    String shared(Variable variable) {
        return String.join(",", shared.getOrDefault(variable.id(), new TreeSet<>()));
    }

    /** Whether its bits may be cut otherwise. Not so where its whole value counts, as that of the column does. */
    boolean mayBeRegrouped(String id) {
        return !numbers.contains(id);
    }

    private void addNumber(String role, String id) {
        add(own, role, id);
        numbers.add(id);
    }

    private void addMemory(Memory memory) {
        memory.exchanged().ifPresent(bit -> add(own, "exchanged", bit.id()));
        memory.cells().forEach(cell -> cell.when().forEach(setting -> add(shared, "cells", setting.id())));
        memory.scrollArea().ifPresent(area -> addInputs("scroll top", area.top()));
        addNumber("column", memory.column());
        addNumber("page", memory.page());
        memory.startLine().ifPresent(id -> addNumber("start line", id));
        memory.bitsReversed().ifPresent(expr -> addInputs("bit order", expr));
        memory.icons().ifPresent(icons -> icons.shownBy().forEach(setting -> add(own, "icons", setting.id())));
        memory.window().ifPresent(window -> {
            addNumber("first column", window.firstColumn());
            addNumber("last column", window.lastColumn());
            addNumber("first page", window.firstPage());
            addNumber("last page", window.lastPage());
        });
        memory.modes().forEach(mode -> mode.when().forEach(setting -> add(shared, "pointer", setting.id())));
    }

    private void addGlass(Glass glass) {
        glass.mirrorX().ifPresent(mirror -> add(own, "mirror x", mirror.id()));
        glass.mirrorY().ifPresent(mirror -> add(own, "mirror y", mirror.id()));
        glass.inverted().ifPresent(inverted -> addInputs("inverted", inverted.when()));
        glass.allOn().ifPresent(allOn -> addInputs("all on", allOn));
        glass.contrast().ifPresent(id -> add(shared, "contrast", id));
        glass.contrast().ifPresent(numbers::add);
        glass.scan().offset().ifPresent(id -> addNumber("offset", id));
        glass.scan().interleaved().ifPresent(expr -> addInputs("interleaved", expr));
        glass.scan().halvesSwapped().ifPresent(expr -> addInputs("halves swapped", expr));
        glass.bgr().ifPresent(expr -> addInputs("bgr", expr));
        glass.needs().forEach(need -> addShared("needed", need.holds()));
        addShared("lines", glass.scan().lines());
        addShared("first common", glass.scan().firstCommon());
        addShared("shown from", glass.scan().shownFrom());
        addShared("shown to", glass.scan().shownTo());
        glass.palette().ifPresent(palette -> {
            addShared("steps", palette.steps());
            addShared("frames", palette.frames());
            for (int level = 0; level < palette.levels().size(); level++) {
                List<String> frames = palette.levels().get(level);
                for (int frame = 0; frame < frames.size(); frame++) {
                    addNumber("level " + level + " frame " + frame, frames.get(frame));
                }
            }
        });
    }

    private void addInputs(String role, Expr expr) {
        List<String> ids = registersOf(expr);
        ids.forEach(id -> add(ids.size() == 1 ? own : shared, role, id));
    }

    private void addShared(String role, Expr expr) {
        registersOf(expr).forEach(id -> add(shared, role, id));
    }

    private List<String> registersOf(Expr expr) {
        return evaluator.inputs(expr).stream()
                .filter(name -> name.scope() == Expr.Scope.REGISTER)
                .map(Expr.Name::id)
                .toList();
    }

    private static void add(Map<String, SortedSet<String>> roles, String role, String id) {
        roles.computeIfAbsent(id, key -> new TreeSet<>()).add(role);
    }
}
