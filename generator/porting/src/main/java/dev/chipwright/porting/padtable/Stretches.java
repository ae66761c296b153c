package dev.chipwright.porting.padtable;

import java.util.ArrayList;
import java.util.List;

/** Finds where the pad tables are, so that a whole datasheet can be given, with other tables that hold numbers too. */
final class Stretches {
    /** More lines than this between two rows are not a page break. */
    static final int LONGEST_BREAK = 12;

    private static final int FEWEST_WITHOUT_HEADER = 8;

    private Stretches() {}

    /** The stretches of lines that belong to pad tables, each with the few lines around it. They do not overlap. */
    static List<List<Passage>> of(List<Passage> lines) {
        boolean anyHeader = lines.stream().anyMatch(line -> line.kind() == Passage.Kind.HEADER);
        List<List<Passage>> stretches = new ArrayList<>();
        int taken = 0;
        int at = 0;
        while (at < lines.size()) {
            if (lines.get(at).kind() != Passage.Kind.ROW) {
                at++;
                continue;
            }
            int last = lastRow(lines, at);
            int from = Math.max(taken, at - 4);
            int to = Math.min(lines.size(), last + 3);
            while (from > taken && lines.get(from - 1).kind() == Passage.Kind.BROKEN_ROW) {
                from--;
            }
            List<Passage> stretch = lines.subList(from, to);
            if (!anyHeader || isPadTable(stretch)) {
                stretches.add(stretch);
                taken = to;
            }
            at = last + 1;
        }
        return stretches;
    }

    private static int lastRow(List<Passage> lines, int first) {
        int last = first;
        int text = 0;
        for (int at = first + 1; at < lines.size() && text <= LONGEST_BREAK; at++) {
            if (lines.get(at).kind() == Passage.Kind.ROW) {
                last = at;
                text = 0;
            } else {
                text++;
            }
        }
        return last;
    }

    private static boolean isPadTable(List<Passage> stretch) {
        long pads = stretch.stream()
                .flatMap(line -> line.entries().stream())
                .map(ColumnOrder.Entry::number)
                .distinct()
                .count();
        return pads >= FEWEST_WITHOUT_HEADER || stretch.stream().anyMatch(line -> line.kind() == Passage.Kind.HEADER);
    }
}
