package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Position;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.DefaultPanel;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A panel lies within its chip's RAM and commons, and asks for no mirror or start line that the chip lacks. */
public final class PanelGeometry {
    private PanelGeometry() {}

    /** {@code at} gives the place of a key's value. */
    public static void check(Chip chip, Panel panel, Function<String, Position> at, Report report) {
        Memory memory = chip.memory().orElseThrow();
        Glass glass = chip.glass().orElseThrow();
        BiConsumer<String, String> fault =
                (key, message) -> report.error(Code.PANEL_GEOMETRY, at.apply(key), message, "");
        if (panel.columnOffset() + panel.width() > memory.columns()) {
            fault.accept(
                    panel.columnOffset() < memory.columns() ? "width" : "column_offset",
                    beyond("columns", panel.columnOffset(), panel.width(), chip, memory.columns()));
        }
        int commons = DefaultPanel.commons(chip, panel.straps());
        if (panel.rowOffset() + panel.height() > memory.rows()) {
            fault.accept(
                    panel.rowOffset() < memory.rows() ? "height" : "row_offset",
                    beyond("rows", panel.rowOffset(), panel.height(), chip, memory.rows()));
        } else if (panel.height() > commons) {
            fault.accept("height", "with these straps, " + chip.name() + " drives only " + commons + " rows");
        }
        if (panel.startLine() != 0 && memory.startLine().isEmpty()) {
            fault.accept("start_line", chip.name() + " has no start line");
        } else if (panel.startLine() >= memory.rows()) {
            fault.accept("start_line", "the start line is outside 0.." + (memory.rows() - 1));
        }
        if (panel.mirrorX() && glass.mirrorX().isEmpty()) {
            fault.accept("mirror_x", chip.name() + " cannot mirror its columns");
        }
        if (panel.mirrorY() && glass.mirrorY().isEmpty()) {
            fault.accept("mirror_y", chip.name() + " cannot mirror its rows");
        }
    }

    private static String beyond(String what, int first, int count, Chip chip, int available) {
        return "the panel needs " + what + " " + first + ".." + (first + count - 1) + ", but " + chip.name()
                + " has 0.." + (available - 1);
    }
}
