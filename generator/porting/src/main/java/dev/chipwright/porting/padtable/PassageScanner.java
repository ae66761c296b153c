package dev.chipwright.porting.padtable;

import dev.chipwright.model.Source;
import dev.chipwright.porting.padtable.ColumnOrder.Entry;
import dev.chipwright.porting.padtable.Passage.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts a text into passages. A line that holds nothing but pads is always a row. Pads that share their line with
 * something else, or have a line for each cell, count only where they continue a table, since prose and figures can
 * look like them by chance.
 */
final class PassageScanner {
    /** A longer line is a whole table that lost its line ends. */
    private static final int LONGEST_ROW = 1000;

    private static final int MOST_HEADINGS = 24;
    private static final Pattern RULE = Pattern.compile("[-=_+|:;,*\"\\s\\u2500-\\u257f]*");

    private final List<Passage> lines = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    // The pad numbers of the last two lines that had any. The last may be the line that is being read.
    private final Set<Integer> lastRow = new HashSet<>();
    private Set<Integer> rowBefore = Set.of();
    private int lastRowLine;
    private int highest;

    /** Up to this index, lines may continue a table that has a line for each cell. */
    private int stackEnds;

    private final BitSet singleCells = new BitSet();
    private ColumnOrder order = ColumnOrder.USUAL;

    private PassageScanner() {}

    /** Everything but the blank lines and the rules of a table. A header holds until the next. */
    static List<Passage> scan(Source source) {
        PassageScanner scanner = new PassageScanner();
        int number = 0;
        for (String text : source.text().lines().toList()) {
            number++;
            String clean = LineCutter.clean(text);
            if (!RULE.matcher(clean).matches()) {
                scanner.singleCells.set(scanner.lines.size(), LineCutter.isOneCell(clean.strip()));
                scanner.lines.add(new Passage(number, text, clean, Kind.TEXT, List.of()));
            }
        }
        int at = 0;
        while (at < scanner.lines.size()) {
            int stacked = scanner.readStacked(at);
            if (stacked == 0) {
                scanner.readLine(scanner.lines.get(at));
            }
            at += Math.max(1, stacked);
        }
        return scanner.passages;
    }

    private void readLine(Passage line) {
        boolean fits = line.clean().length() <= LONGEST_ROW;
        List<Entry> entries = fits ? order.entries(line.clean()) : List.of();
        if (!entries.isEmpty()) {
            add(new Passage(line.number(), line.text(), line.clean(), Kind.ROW, entries));
            return;
        }
        for (List<String> cells : order.waysToCut(line.clean())) {
            if (readMixed(line.number(), cells)) {
                return;
            }
        }
        Optional<ColumnOrder> header = fits ? ColumnOrder.ofHeader(line.clean()) : Optional.empty();
        order = header.orElse(order);
        Kind kind = fits ? Passage.kindOfLine(line.clean()) : Kind.BROKEN_ROW;
        add(new Passage(line.number(), line.text(), line.clean(), header.isPresent() ? Kind.HEADER : kind, List.of()));
    }

    /** Reads a line that has pads among other things, such as a header before them or a note beside them. */
    private boolean readMixed(int line, List<String> cells) {
        int headings = (int) cells.stream()
                .limit(MOST_HEADINGS)
                .takeWhile(cell -> !Lengths.isNumber(cell))
                .count();
        String lead = String.join(" ", cells.subList(0, headings));
        Optional<ColumnOrder> header = lead.length() <= LONGEST_ROW ? ColumnOrder.ofHeader(lead) : Optional.empty();
        ColumnOrder columns = header.orElse(order);
        boolean inTable = header.isPresent() || follows(Kind.HEADER);
        int taken = 0;
        int at = header.isPresent() ? headings : 0;
        while (at < cells.size()) {
            Optional<Entry> entry = columns.entryAt(cells, at);
            if (entry.isPresent() && (inTable || continuesTable(entry.get()))) {
                addBeside(line, cells.subList(taken, at));
                taken = at + columns.width();
                add(joined(line, cells.subList(at, taken), Kind.ROW, List.of(entry.get())));
                order = columns;
                inTable = true;
                at = taken;
            } else {
                inTable &= LineCutter.isBlank(cells.get(at));
                at++;
            }
        }
        if (taken > 0) {
            addBeside(line, cells.subList(taken, cells.size()));
        }
        return taken > 0;
    }

    private void addBeside(int line, List<String> cells) {
        String text = String.join(" ", cells).strip();
        if (!RULE.matcher(text).matches()) {
            boolean header =
                    text.length() <= LONGEST_ROW && ColumnOrder.ofHeader(text).isPresent();
            add(joined(line, cells, header ? Kind.HEADER : Passage.kindBesidePads(text), List.of()));
        }
    }

    /** Reads a header or a pad that has a line for each cell, and returns how many lines that took. */
    private int readStacked(int at) {
        int line = lines.get(at).number();
        List<String> cells = cellsFrom(at, MOST_HEADINGS + order.width());
        Optional<Entry> entry = order.entryAt(cells, 0);
        boolean inStack = at < stackEnds;
        if (entry.isPresent()
                && (inStack
                        || follows(Kind.HEADER)
                        || (continuesTable(entry.get())
                                && order.entryAt(cells, order.width()).isPresent()))) {
            add(joined(line, cells.subList(0, order.width()), Kind.ROW, List.of(entry.get())));
            stackEnds = at + order.width() + Stretches.LONGEST_BREAK;
            return order.width();
        }
        if (inStack && cells.size() > 1 && follows(Kind.ROW) && cells.get(0).equals(String.valueOf(highest + 1))) {
            add(joined(line, cells.subList(0, 2), Kind.BROKEN_ROW, List.of()));
            return 2;
        }
        if (inStack && Passage.isNameAndPosition(cells, 0)) {
            add(joined(line, cells.subList(0, 3), follows(Kind.ROW) ? Kind.MARK : Kind.BROKEN_ROW, List.of()));
            return 3;
        }
        List<String> headings =
                cells.stream().takeWhile(cell -> !Lengths.isNumber(cell)).toList();
        Optional<ColumnOrder> header =
                headings.size() < cells.size() ? ColumnOrder.ofStack(headings) : Optional.empty();
        if (header.isEmpty()) {
            return 0;
        }
        order = header.get();
        add(joined(line, headings, Kind.HEADER, List.of()));
        return headings.size();
    }

    /** The next lines, as far as each is short enough to be one cell. */
    private List<String> cellsFrom(int at, int most) {
        return IntStream.range(at, at + most)
                .takeWhile(singleCells::get)
                .mapToObj(index -> lines.get(index).clean().strip())
                .toList();
    }

    private boolean continuesTable(Entry entry) {
        int before = entry.number() - 1;
        return before == highest || lastRow.contains(before) || rowBefore.contains(before);
    }

    private boolean follows(Kind kind) {
        return !passages.isEmpty() && passages.get(passages.size() - 1).kind() == kind;
    }

    private static Passage joined(int line, List<String> cells, Kind kind, List<Entry> entries) {
        String text = String.join(" ", cells).strip();
        return new Passage(line, text, text, kind, entries);
    }

    private void add(Passage passage) {
        passages.add(passage);
        if (passage.kind() != Kind.ROW) {
            return;
        }
        if (passage.number() != lastRowLine) {
            rowBefore = Set.copyOf(lastRow);
            lastRow.clear();
            lastRowLine = passage.number();
        }
        for (Entry entry : passage.entries()) {
            lastRow.add(entry.number());
            highest = Math.max(highest, entry.number());
        }
    }
}
