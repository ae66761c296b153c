package dev.chipwright.decoder.replay;

import dev.chipwright.model.Memory;
import dev.chipwright.model.Panel;
import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;
import dev.chipwright.simulator.chip.Ram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Compares the part of the RAM that was written with the part that the panel shows. */
final class PanelCoverageCheck {
    private static final int MOST_SPANS = 8;

    private final Ram ram;
    private final Memory memory;
    private final Panel panel;
    private final BitSet columns = new BitSet();
    private final BitSet pages = new BitSet();
    private final List<Finding> found = new ArrayList<>();

    private PanelCoverageCheck(Ram ram, Memory memory, Panel panel) {
        this.ram = ram;
        this.memory = memory;
        this.panel = panel;
        columns.set(panel.columnOffset(), panel.columnOffset() + panel.width());
        IntStream.range(0, panel.height()).forEach(y -> pages.set((panel.rowOffset() + y) % memory.rows() / 8));
    }

    /** Only if the capture is {@code whole} was a cell that it does not write never written. */
    static List<Finding> run(Ram ram, Memory memory, Panel panel, boolean whole) {
        var check = new PanelCoverageCheck(ram, memory, panel);
        check.run(whole);
        return check.found;
    }

    private void run(boolean whole) {
        BitSet writtenPages =
                where(memory.pages(), p -> IntStream.range(0, memory.columns()).anyMatch(c -> ram.wasWritten(p, c)));
        BitSet writtenColumns =
                where(memory.columns(), c -> writtenPages.stream().anyMatch(p -> ram.wasWritten(p, c)));
        BitSet missedPages = without(pages, writtenPages);
        BitSet missedColumns = where(
                memory.columns(),
                c -> columns.get(c) && pages.stream().anyMatch(p -> writtenPages.get(p) && !ram.wasWritten(p, c)));
        BitSet hidden = without(writtenColumns, columns);
        BitSet drawnHidden = where(
                memory.columns(),
                c -> hidden.get(c) && IntStream.range(0, memory.rows()).anyMatch(row -> ram.level(c, row) > 0));
        // To clear the whole RAM is normal. To miss one side and overshoot the other, or to draw there, is not.
        BitSet astray = whole && !without(columns, writtenColumns).isEmpty() ? hidden : drawnHidden;
        if (!astray.isEmpty()) {
            add("Data goes to columns " + spans(astray) + ", which the glass does not show. The " + panel.name()
                    + " has a column offset of " + panel.columnOffset() + ", and shows columns " + spans(columns)
                    + ".");
        }
        if (!whole) {
            return;
        }
        if (!missedPages.isEmpty() && !without(writtenPages, pages).isEmpty()) {
            add("Data goes to pages " + spans(without(writtenPages, pages)) + ", which the glass does not show. The "
                    + panel.name() + " has a row offset of " + panel.rowOffset() + ", and shows pages " + spans(pages)
                    + ".");
        }
        if (!missedColumns.isEmpty()) {
            add("The visible columns " + spans(missedColumns) + " are never written, on some pages or all, and show"
                    + " whatever the RAM held.");
        }
        if (!missedPages.isEmpty()) {
            add("The visible columns " + spans(columns) + " are never written on pages " + spans(missedPages)
                    + ", and show whatever the RAM held.");
        }
    }

    private static BitSet where(int count, IntPredicate test) {
        var set = new BitSet();
        IntStream.range(0, count).filter(test).forEach(set::set);
        return set;
    }

    private static BitSet without(BitSet all, BitSet some) {
        return where(all.length(), i -> all.get(i) && !some.get(i));
    }

    private static String spans(BitSet set) {
        var spans = new StringJoiner(", ");
        int first = set.nextSetBit(0);
        for (int count = 0; first >= 0 && count < MOST_SPANS; count++) {
            int end = set.nextClearBit(first);
            spans.add(end - first == 1 ? "" + first : first + ".." + (end - 1));
            first = set.nextSetBit(end);
        }
        return spans + (first >= 0 ? " and more" : "");
    }

    private void add(String message) {
        found.add(new Finding(0, Severity.WARNING, Kind.PANEL, "", message, 1));
    }
}
