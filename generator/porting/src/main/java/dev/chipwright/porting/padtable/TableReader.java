package dev.chipwright.porting.padtable;

import dev.chipwright.model.About;
import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.Pads.Role;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.pads.PadRuns;
import dev.chipwright.model.text.Numbers;
import dev.chipwright.model.text.SafeText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the pad tables of a text. Every line becomes a pad, a header, an error or a remark. */
final class TableReader {
    private static final int MOST_LINES = 2 * Limits.PADS;

    private static final Pattern INDEX = Pattern.compile(" *[\\[<(] *(\\d+) *[\\]>)]$");
    private static final Pattern UNIT = Pattern.compile("(?i)(?<!\\p{L})(mm|nm|mils?|inch(es)?|[u\\u03bc]m)(?!\\p{L})");
    private static final Pattern UNIT_LINE = Pattern.compile("(?i)\\b(units?|coordinates?)\\b");
    private static final Map<String, String> MICROMETRES =
            Map.of("mm", "1000", "nm", "0.001", "mi", "25.4", "in", "25400");

    private final Findings findings;
    private final List<Draft> drafts = new ArrayList<>();

    private record Row(Pad pad, Line line) {}

    private record Draft(List<String> heading, int firstNumber, TreeMap<Integer, Row> rows) {}

    private TableReader(Findings findings) {
        this.findings = findings;
    }

    /**
     * The tables, each without gaps and as long as the others.
     *
     * @param known how many pads the spec already has; a table may leave those out
     */
    static List<PadTable> read(Source source, int known, Findings findings) {
        if (source.text().lines().count() > MOST_LINES) {
            throw findings.refusal(
                    Code.LIMIT, "the file has more than " + MOST_LINES + " lines", "give the pad table alone");
        }
        return new TableReader(findings).read(Line.scan(source), known);
    }

    private List<PadTable> read(List<Line> lines, int known) {
        List<List<Line>> stretches = Stretches.of(lines);
        if (stretches.isEmpty()) {
            lines.stream().filter(line -> line.kind() == Line.Kind.BROKEN_ROW).forEach(this::unreadable);
            findings.stopOnErrors();
            throw findings.refusal(
                    Code.SYNTAX, "no pad table found", "give a line for each pad: number, name, x and y");
        }
        Lengths lengths = new Lengths(stretches.stream()
                .flatMap(List::stream)
                .flatMap(line -> line.entries().stream())
                .flatMap(entry -> Stream.of(entry.x(), entry.y()))
                .toList());
        Set<Integer> inTables = new HashSet<>();
        for (List<Line> stretch : stretches) {
            stretch.forEach(line -> inTables.add(line.number()));
            readStretch(stretch, lengths);
        }

        int count =
                drafts.stream().mapToInt(draft -> draft.rows.lastKey()).max().orElse(0);
        remarkOnTheRest(lines, inTables, count + 1);
        drafts.forEach(draft -> findGaps(draft, count, known));
        findings.stopOnErrors();
        return drafts.stream()
                .map(draft -> new PadTable(
                        draft.heading,
                        draft.rows.values().stream().map(Row::pad).toList()))
                .toList();
    }

    private void readStretch(List<Line> stretch, Lengths lengths) {
        BigDecimal unit = unit(stretch);
        List<String> heading = new ArrayList<>();
        // What stands above the first header belongs to whatever came before the table.
        int start = stretch.stream()
                .takeWhile(line -> line.kind() != Line.Kind.ROW)
                .filter(line -> line.kind() == Line.Kind.HEADER)
                .mapToInt(Line::number)
                .findFirst()
                .orElse(0);
        for (Line line : stretch) {
            int next = drafts.isEmpty() ? 1 : current().rows.lastKey() + 1;
            if (line.kind() == Line.Kind.ROW) {
                int number = line.entries().get(0).number();
                if (drafts.isEmpty()
                        || (number == current().firstNumber && current().rows.size() > 1)) {
                    drafts.add(new Draft(List.copyOf(heading), number, new TreeMap<>()));
                }
                heading.clear();
                line.entries().forEach(entry -> add(pad(entry, line, lengths, unit), line));
            } else if (line.number() > start && (line.kind() == Line.Kind.BROKEN_ROW || line.startsLikeRow(next))) {
                unreadable(line);
            } else if (line.kind() != Line.Kind.HEADER) {
                heading.add(line.clean());
                findings.remark(line, "skipped: " + line.text().strip());
            }
        }
    }

    private Draft current() {
        return drafts.get(drafts.size() - 1);
    }

    private void unreadable(Line line) {
        findings.error(
                Code.SYNTAX,
                line,
                "this looks like a pad, but cannot be read as number, name, x and y",
                "mend the line, or delete it if it is no pad; further columns need a header");
    }

    private Pad pad(Layout.Entry entry, Line line, Lengths lengths, BigDecimal unit) {
        String name =
                INDEX.matcher(entry.name().strip().replaceAll("\\s+", " ")).replaceAll("$1");
        if (name.contains("..")) {
            findings.error(
                    Code.BAD_NAME, line, "the name " + name + " would be read as a range", "give each pad a row");
        }
        if (name.codePoints().anyMatch(SafeText::isControl)) {
            findings.error(Code.BAD_NAME, line, "the name " + name + " has a control character", "delete it");
        } else if (name.chars().anyMatch(c -> c > '~')) {
            findings.remark(line, "check the name " + name + ", which is not plain ASCII");
        }
        if (entry.number() == 0) {
            findings.error(Code.OUT_OF_RANGE, line, "there is no pad 0", "number the pads from 1");
        }
        BigDecimal x = Numbers.trim(length(entry.x(), line, lengths).multiply(unit));
        BigDecimal y = Numbers.trim(length(entry.y(), line, lengths).multiply(unit));
        About about = new About(findings.position(line.number()), "", "", false);
        return new Pad(entry.number(), name, x, y, Role.OTHER, Optional.empty(), about);
    }

    private BigDecimal length(String cell, Line line, Lengths lengths) {
        Optional<BigDecimal> length = lengths.read(cell);
        if (length.isEmpty()) {
            findings.error(
                    Code.AMBIGUOUS_VALUE,
                    line,
                    cell + " could be " + cell.replaceAll("[.,]", "") + " or have three decimals",
                    "save the table without thousands separators, or with a fourth decimal");
        }
        if (Lengths.hasExponent(cell)) {
            findings.remark(line, "check " + cell + ", which a spreadsheet may have rounded");
        }
        return length.orElse(BigDecimal.ZERO);
    }

    private void add(Pad pad, Line line) {
        Row first = current().rows.putIfAbsent(pad.number(), new Row(pad, line));
        if (first == null) {
            return;
        }
        String repeats = "pad " + pad.number() + " is also on line " + first.line.number();
        if (PadRuns.sameRow(first.pad, pad)) {
            findings.remark(line, "skipped: " + repeats);
        } else {
            findings.error(Code.PAD_REPEATED, line, repeats + ", with another name or position", "mend one number");
        }
    }

    /** The micrometres in one unit of the table, as a header or a line such as {@code Unit: mm} gives it. */
    private BigDecimal unit(List<Line> stretch) {
        String factor = "";
        for (Line line : stretch) {
            Matcher unit = UNIT.matcher(line.clean());
            boolean states = line.kind() == Line.Kind.HEADER
                    || (line.kind() == Line.Kind.TEXT
                            && UNIT_LINE.matcher(line.clean()).find());
            while (states && unit.find()) {
                String found = MICROMETRES.getOrDefault(
                        unit.group().toLowerCase(Locale.ROOT).substring(0, 2), "1");
                if (!factor.isEmpty() && !factor.equals(found)) {
                    findings.error(Code.AMBIGUOUS_VALUE, line, "the table gives two units", "keep the right one");
                } else if (factor.isEmpty() && !found.equals("1")) {
                    findings.remark(line, "converted from " + unit.group() + " to micrometres");
                }
                factor = found;
            }
        }
        return factor.isEmpty() ? BigDecimal.ONE : new BigDecimal(factor);
    }

    private void remarkOnTheRest(List<Line> lines, Set<Integer> inTables, int nextPad) {
        for (int at = 0; at < lines.size(); at++) {
            Line first = lines.get(at);
            if (inTables.contains(first.number())) {
                continue;
            }
            int from = at;
            while (at + 1 < lines.size() && !inTables.contains(lines.get(at + 1).number())) {
                at++;
            }
            findings.remark(
                    first,
                    at == from
                            ? "skipped: " + first.text().strip()
                            : "skipped up to line " + lines.get(at).number() + ": outside the pad table");
            // No gap would betray a broken last row that stands alone on a new page.
            lines.subList(from, Math.min(at + 1, from + Stretches.LONGEST_BREAK)).stream()
                    .filter(line -> line.kind() == Line.Kind.BROKEN_ROW && line.startsLikeRow(nextPad))
                    .forEach(this::unreadable);
            lines.subList(from, at + 1).stream()
                    .filter(line -> line.kind() == Line.Kind.ROW)
                    .forEach(line -> findings.remark(
                            line,
                            "skipped, as it stands far from the table: "
                                    + line.text().strip()));
        }
    }

    private void findGaps(Draft draft, int count, int known) {
        int next = 1;
        for (Row row : draft.rows.values()) {
            gap(next, row.pad.number() - 1, row.line, known);
            next = row.pad.number() + 1;
        }
        gap(next, Math.max(count, known), draft.rows.lastEntry().getValue().line, known);
    }

    private void gap(int from, int to, Line near, int known) {
        if (from > to) {
            return;
        }
        String pads = from == to ? "pad " + from + " is" : "pads " + from + ".." + to + " are";
        if (to <= known) {
            findings.remark(near, pads + " not in the table, and kept as in the spec");
        } else {
            findings.error(Code.PAD_GAP, near, pads + " missing", "add a row for each; pads count from 1 without gaps");
        }
    }
}
