package dev.chipwright.porting.padtable;

import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.pads.PadRuns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * One table while it is read. It knows where each row stands on the page, so that a misprinted row is one error that
 * names the pad which belongs there, and not a gap as well.
 */
final class TableDraft {
    private final List<String> heading;
    private final int firstNumber;
    private final ImportReport report;
    private final NavigableMap<Integer, Row> rows = new TreeMap<>();
    private final NavigableMap<Integer, List<Row>> byLine = new TreeMap<>();
    private final List<Row> faulty = new ArrayList<>();
    private final List<Passage> skipped = new ArrayList<>();
    private final Map<Integer, Row> misprinted = new HashMap<>();

    /**
     * A place in the table.
     *
     * @param column which of the tables that stand side by side it lies in
     * @param pad empty if the row cannot be read
     */
    private record Row(Passage passage, int column, Optional<Pad> pad) {}

    TableDraft(List<String> heading, int firstNumber, ImportReport report) {
        this.heading = List.copyOf(heading);
        this.firstNumber = firstNumber;
        this.report = report;
    }

    /** Whether a row that starts with this number begins another table. */
    boolean startsAgainAt(int number) {
        return number == firstNumber && rows.size() > 1;
    }

    int lastNumber() {
        return rows.lastKey();
    }

    void add(Pad pad, Passage passage) {
        Row row = place(passage, Optional.of(pad));
        Row first = rows.putIfAbsent(pad.number(), row);
        if (first != null && PadRuns.sameRow(first.pad.orElseThrow(), pad)) {
            report.remark(passage, "skipped: " + alsoOn(first));
        } else if (first != null) {
            faulty.add(row);
        }
    }

    void addUnreadable(Passage passage) {
        faulty.add(place(passage, Optional.empty()));
    }

    /** Takes note of text or a mark, which may yet prove to be what is left of a row. */
    void addSkipped(Passage passage) {
        skipped.add(passage);
    }

    /**
     * Reports what is wrong with the table.
     *
     * @param count how many pads it must have
     * @param known how many pads the spec already has; the table may leave those out
     */
    PrintedTable finish(int count, int known) {
        skipped.stream().filter(this::isRemnantOfRow).forEach(this::addUnreadable);
        for (Row row : faulty) {
            if (row.pad.isPresent()) {
                repeated(row, rows.getOrDefault(row.pad.get().number(), row));
            } else {
                report.unreadable(row.passage, claimMissingNumber(row));
            }
        }
        NavigableMap<Integer, Row> present = new TreeMap<>(misprinted);
        present.putAll(rows);
        int next = 1;
        for (Map.Entry<Integer, Row> row : present.entrySet()) {
            gap(next, row.getKey() - 1, row.getValue().passage, known);
            next = row.getKey() + 1;
        }
        gap(next, Math.max(count, known), present.lastEntry().getValue().passage, known);
        return new PrintedTable(
                heading, rows.values().stream().flatMap(row -> row.pad.stream()).toList());
    }

    private Row place(Passage passage, Optional<Pad> pad) {
        List<Row> line = byLine.computeIfAbsent(passage.number(), number -> new ArrayList<>());
        Row row = new Row(passage, line.size(), pad);
        line.add(row);
        return row;
    }

    /** No gap betrays a damaged last row, so its number, or a name like that of the pad before, must. */
    private boolean isRemnantOfRow(Passage passage) {
        if (passage.kind() == Passage.Kind.MARK) {
            String last = rows.lastEntry().getValue().pad.orElseThrow().name();
            return letters(LineCutter.fragments(passage.clean()).get(0)).equals(letters(last));
        }
        return passage.leadingNumber().stream()
                .anyMatch(number -> !rows.containsKey(number) && rows.containsKey(number - 1));
    }

    private static String letters(String name) {
        return name.replaceAll("\\P{L}", "");
    }

    private void repeated(Row second, Row first) {
        for (Row row : List.of(second, first)) {
            OptionalInt missing = claimMissingNumber(row);
            if (missing.isPresent()) {
                report.error(
                        Code.PAD_REPEATED,
                        row.passage,
                        alsoOn(row.equals(first) ? second : first) + ", and here it stands where pad "
                                + missing.getAsInt() + " is missing",
                        "number " + row.pad.orElseThrow().name() + " as " + missing.getAsInt()
                                + " if that is a misprint");
                return;
            }
        }
        report.error(
                Code.PAD_REPEATED,
                second.passage,
                alsoOn(first) + ", with another name or position",
                "mend one number");
    }

    private static String alsoOn(Row row) {
        return "pad " + row.pad.orElseThrow().number() + " is also on line " + row.passage.number();
    }

    /** The number that the rows above and below leave for this one, if the table lacks it. It is then no gap. */
    private OptionalInt claimMissingNumber(Row row) {
        int line = row.passage.number();
        OptionalInt missing = IntStream.concat(
                        numberIn(byLine.headMap(line, false).descendingMap(), row.column)
                                .map(above -> above + 1),
                        numberIn(byLine.tailMap(line, false), row.column).map(below -> below - 1))
                .filter(number -> number > 0 && !rows.containsKey(number) && !misprinted.containsKey(number))
                .filter(number -> row.pad.isEmpty() || number < rows.lastKey())
                .findFirst();
        missing.ifPresent(number -> misprinted.put(number, row));
        return missing;
    }

    /** The pad number in a column of the first of these lines. */
    private static IntStream numberIn(NavigableMap<Integer, List<Row>> lines, int column) {
        List<Row> line = lines.isEmpty() ? List.of() : lines.firstEntry().getValue();
        return column < line.size() ? line.get(column).pad.stream().mapToInt(Pad::number) : IntStream.empty();
    }

    private void gap(int from, int to, Passage near, int known) {
        if (from > to) {
            return;
        }
        String pads = from == to ? "pad " + from + " is" : "pads " + from + ".." + to + " are";
        if (to <= known) {
            report.remark(near, pads + " not in the table, and kept as in the spec");
        } else {
            report.error(Code.PAD_GAP, near, pads + " missing", "add a row for each; pads count from 1 without gaps");
        }
    }
}
