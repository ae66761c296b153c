package dev.chipwright.porting.padtable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which column of a table holds what. Tables that stand side by side repeat the columns. */
record ColumnOrder(List<Column> columns) {
    /** The order of a table that has no header. */
    static final ColumnOrder USUAL = new ColumnOrder(List.of(Column.NUMBER, Column.NAME, Column.X, Column.Y));

    private static final Set<String> NUMBER_WORDS = Set.of("no", "nr", "num", "number", "#", "index", "id");
    private static final Set<String> NAME_WORDS = Set.of("name", "symbol", "signal", "designation", "label");
    private static final Set<String> PAD_WORDS = Set.of("pad", "pin");
    private static final Set<String> SIZE_WORDS = Set.of("size", "bump", "pitch", "width", "height");
    private static final Pattern FILLER =
            Pattern.compile("pad|pin|axis|coord(inates?)?|cent(er|re)|pos(ition)?|[u\\u03bcmn]m");
    private static final Pattern NAMES_Y = Pattern.compile("(?i)(pad|pin|(?<![a-z]))y(?![a-z])");
    private static final Pattern NAMES_PAD = Pattern.compile("(?i)pad|p[i\u0130]n|" + String.join("|", NAME_WORDS));
    private static final Pattern HEADING_WORD = Pattern.compile("#|pad|pin|((?!pad|pin)\\p{L})++");
    private static final Pattern PAD_NUMBER = Pattern.compile("(\\d{1,9})(\\.|[.,]00?)?");

    /** What a column holds. */
    enum Column {
        NUMBER,
        NAME,
        X,
        Y,
        OTHER,
        EMPTY
    }

    /** One pad as the table prints it. */
    record Entry(int number, String name, String x, String y) {}

    /** The order that a line announces, if it is a header. */
    static Optional<ColumnOrder> ofHeader(String line) {
        if (!NAMES_Y.matcher(line).find() || !NAMES_PAD.matcher(line).find()) {
            return Optional.empty();
        }
        for (List<String> cells : LineCutter.delimited(line)) {
            Optional<ColumnOrder> layout = of(cells);
            if (layout.isPresent()) {
                return layout;
            }
        }
        List<String> words = LineCutter.words(line);
        List<String> telling = words.stream()
                .filter(word -> !headingWords(word).stream().allMatch(FILLER.asMatchPredicate()))
                .toList();
        return of(telling).or(() -> of(words));
    }

    /** The pads of a line, or none unless every cell of the line is accounted for. */
    List<Entry> entries(String line) {
        List<List<String>> ways = LineCutter.delimited(line);
        ways.add(LineCutter.words(line));
        for (List<String> cells : ways) {
            List<Entry> entries = columns.contains(Column.OTHER) ? byIndex(cells) : inFours(cells);
            if (!entries.isEmpty()) {
                return entries;
            }
        }
        return columns.contains(Column.OTHER) || (ways.size() > 1 && line.indexOf(',') < 0)
                ? List.of()
                : inFours(joinNames(LineCutter.words(line)));
    }

    /** The order that headings announce which have a line each. The first must be a heading, and no title. */
    static Optional<ColumnOrder> ofStack(List<String> headings) {
        return headings.size() < USUAL.columns.size()
                ? Optional.empty()
                : of(headings).filter(order -> order.columns.get(0) != Column.OTHER);
    }

    /** The ways to cut a line in which {@link #entryAt} can tell each cell by its place. */
    List<List<String>> waysToCut(String line) {
        List<List<String>> ways = LineCutter.delimited(line);
        if (!columns.contains(Column.OTHER) && (ways.isEmpty() || line.indexOf('\t') < 0)) {
            ways.add(LineCutter.words(line));
        }
        return ways;
    }

    /** How many cells one pad takes. */
    int width() {
        return ofOneTable().size();
    }

    /** The pad whose cells start at an index, if there is one. */
    Optional<Entry> entryAt(List<String> cells, int at) {
        List<Column> table = ofOneTable();
        return at + table.size() <= cells.size()
                ? entry(table, cells.subList(at, at + table.size()))
                : Optional.empty();
    }

    private List<Column> ofOneTable() {
        List<Column> filled =
                columns.stream().filter(column -> column != Column.EMPTY).toList();
        return filled.subList(0, filled.size() / Collections.frequency(columns, Column.NUMBER));
    }

    private static Optional<ColumnOrder> of(List<String> headings) {
        List<Column> columns =
                new ArrayList<>(headings.stream().map(ColumnOrder::column).toList());
        // A bare "Pad" or "Pin" heads the numbers or, beside a number column, the names.
        for (Column lacking : List.of(Column.NUMBER, Column.NAME)) {
            if (!columns.contains(lacking)) {
                String bare = null;
                for (int i = 0; i < headings.size(); i++) {
                    String heading = headings.get(i).toLowerCase(Locale.ROOT);
                    if (columns.get(i) == Column.OTHER
                            && (bare == null ? PAD_WORDS.contains(heading) : heading.equals(bare))) {
                        bare = heading;
                        columns.set(i, lacking);
                    }
                }
            }
        }
        int tables = Collections.frequency(columns, Column.NUMBER);
        boolean whole = tables > 0 && USUAL.columns.stream().allMatch(c -> Collections.frequency(columns, c) == tables);
        return whole ? Optional.of(new ColumnOrder(List.copyOf(columns))) : Optional.empty();
    }

    private static Column column(String heading) {
        List<String> words = headingWords(heading);
        if (heading.isEmpty()) {
            return Column.EMPTY;
        }
        if (words.stream().anyMatch(SIZE_WORDS::contains)) {
            return Column.OTHER;
        }
        if (words.contains("x") != words.contains("y")) {
            return words.contains("x") ? Column.X : Column.Y;
        }
        if (words.stream().anyMatch(NAME_WORDS::contains)) {
            return Column.NAME;
        }
        return words.stream().anyMatch(NUMBER_WORDS::contains) ? Column.NUMBER : Column.OTHER;
    }

    private static List<String> headingWords(String heading) {
        String lower = heading.replace('\u0130', 'I').toLowerCase(Locale.ROOT);
        return HEADING_WORD.matcher(lower).results().map(MatchResult::group).toList();
    }

    /** With columns of no interest, only its place tells what a cell is. */
    private List<Entry> byIndex(List<String> cells) {
        if (!cells.stream().skip(columns.size()).allMatch(LineCutter::isBlank)) {
            return List.of();
        }
        List<String> wanted = new ArrayList<>();
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            if (USUAL.columns.contains(columns.get(i))) {
                wanted.add(cells.get(i));
            } else if (columns.get(i) == Column.EMPTY && !LineCutter.isBlank(cells.get(i))) {
                return List.of();
            }
        }
        return inFours(wanted);
    }

    private List<Entry> inFours(List<String> cells) {
        List<Column> order =
                columns.stream().filter(USUAL.columns::contains).distinct().toList();
        List<String> filled =
                cells.stream().filter(cell -> !LineCutter.isBlank(cell)).toList();
        if (filled.size() % order.size() != 0) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < filled.size(); at += order.size()) {
            Optional<Entry> entry = entry(order, filled.subList(at, at + order.size()));
            if (entry.isEmpty()) {
                return List.of();
            }
            entries.add(entry.get());
        }
        return entries;
    }

    private static Optional<Entry> entry(List<Column> order, List<String> cells) {
        if (!order.containsAll(USUAL.columns)) {
            return Optional.empty();
        }
        Matcher number = PAD_NUMBER.matcher(cells.get(order.indexOf(Column.NUMBER)));
        String name = cells.get(order.indexOf(Column.NAME));
        String x = cells.get(order.indexOf(Column.X));
        String y = cells.get(order.indexOf(Column.Y));
        boolean isPad = number.matches()
                && name.chars().anyMatch(Character::isLetter)
                && Lengths.isNumber(x)
                && Lengths.isNumber(y)
                && !Footers.isDate(number.group() + " " + name + " " + x);
        return isPad ? Optional.of(new Entry(Integer.parseInt(number.group(1)), name, x, y)) : Optional.empty();
    }

    /** Joins the words of a name such as {@code No connect}. A word such as {@code 12O} is a mistyped number. */
    private static List<String> joinNames(List<String> words) {
        List<String> cells = new ArrayList<>();
        boolean inName = false;
        for (String word : words) {
            boolean text =
                    !word.isEmpty() && (Character.isLetter(word.charAt(0)) || "([/".indexOf(word.charAt(0)) >= 0);
            if (text && inName) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
            } else {
                cells.add(word);
            }
            inName = text;
        }
        return cells;
    }
}
