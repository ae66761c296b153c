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
record Layout(List<Column> columns) {
    /** The order of a table that has no header. */
    static final Layout USUAL = new Layout(List.of(Column.NUMBER, Column.NAME, Column.X, Column.Y));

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

    /** The layout that a line announces, if it is a header. */
    static Optional<Layout> ofHeader(String line) {
        if (!NAMES_Y.matcher(line).find() || !NAMES_PAD.matcher(line).find()) {
            return Optional.empty();
        }
        for (List<String> cells : Cells.delimited(line)) {
            Optional<Layout> layout = of(cells);
            if (layout.isPresent()) {
                return layout;
            }
        }
        List<String> words = Cells.words(line);
        List<String> telling = words.stream()
                .filter(word -> !headingWords(word).stream().allMatch(FILLER.asMatchPredicate()))
                .toList();
        return of(telling).or(() -> of(words));
    }

    /** The pads of a line, or none unless every cell of the line is accounted for. */
    List<Entry> entries(String line) {
        List<List<String>> ways = Cells.delimited(line);
        ways.add(Cells.words(line));
        for (List<String> cells : ways) {
            List<Entry> entries = columns.contains(Column.OTHER) ? byIndex(cells) : inFours(cells);
            if (!entries.isEmpty()) {
                return entries;
            }
        }
        return columns.contains(Column.OTHER) || (ways.size() > 1 && line.indexOf(',') < 0)
                ? List.of()
                : inFours(joinNames(Cells.words(line)));
    }

    private static Optional<Layout> of(List<String> headings) {
        List<Column> columns =
                new ArrayList<>(headings.stream().map(Layout::column).toList());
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
        return whole ? Optional.of(new Layout(List.copyOf(columns))) : Optional.empty();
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
        if (!cells.stream().skip(columns.size()).allMatch(Cells::isBlank)) {
            return List.of();
        }
        List<String> wanted = new ArrayList<>();
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
            if (USUAL.columns.contains(columns.get(i))) {
                wanted.add(cells.get(i));
            } else if (columns.get(i) == Column.EMPTY && !Cells.isBlank(cells.get(i))) {
                return List.of();
            }
        }
        return inFours(wanted);
    }

    private List<Entry> inFours(List<String> cells) {
        List<Column> order =
                columns.stream().filter(USUAL.columns::contains).distinct().toList();
        List<String> filled =
                cells.stream().filter(cell -> !Cells.isBlank(cell)).toList();
        if (filled.size() % order.size() != 0) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < filled.size(); at += order.size()) {
            Matcher number = PAD_NUMBER.matcher(filled.get(at + order.indexOf(Column.NUMBER)));
            String name = filled.get(at + order.indexOf(Column.NAME));
            String x = filled.get(at + order.indexOf(Column.X));
            String y = filled.get(at + order.indexOf(Column.Y));
            if (!number.matches()
                    || name.chars().noneMatch(Character::isLetter)
                    || !Lengths.isNumber(x)
                    || !Lengths.isNumber(y)) {
                return List.of();
            }
            entries.add(new Entry(Integer.parseInt(number.group(1)), name, x, y));
        }
        return entries;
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
