package dev.chipwright.porting.padtable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a pasted line into cells. Each line is judged alone, since pasted pages need not agree on a separator. */
final class LineCutter {
    private static final List<Character> SEPARATORS = List.of('\t', '|', ';', ',');
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern MARKUP =
            Pattern.compile("(?i) ?<su[bp]>|</(su[bp]|b|i|em|strong)>|<(b|i|em|strong)>|\\*\\*|`|\\\\(?=[\\[\\]_*#])");
    private static final Pattern SPACE = Pattern.compile("(?i)<br ?/?>|&nbsp;|\\f");
    private static final Pattern LOOSE_SIGN = Pattern.compile("(?<!\\S)([-+]) +(?=\\d)");
    private static final int LONGEST_CELL = 32;
    private static final Pattern SEVERAL_CELLS = Pattern.compile("[\\t|;,]|  | [-+]?\\d");
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    private LineCutter() {}

    /** The line without typography and markup: plain minus signs, spaces and digits. */
    static String clean(String line) {
        String text = Normalizer.normalize(line, Normalizer.Form.NFKC);
        text = DASH.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-");
        return MARKUP.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll("");
    }

    /** One list of cells for each separator that occurs in the line, the likeliest first. */
    static List<List<String>> delimited(String line) {
        List<List<String>> ways = new ArrayList<>();
        for (char separator : SEPARATORS) {
            if (line.indexOf(separator) >= 0) {
                ways.add(split(line, separator).stream().map(String::strip).toList());
            }
        }
        return ways;
    }

    /** The line cut at white space. */
    static List<String> words(String line) {
        return WORD.matcher(LOOSE_SIGN.matcher(line).replaceAll("$1"))
                .results()
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    /** The line cut at anything that might be a separator, to judge a line that is no row. */
    static List<String> fragments(String line) {
        return words(line.replace('|', ' ').replace(';', ' ').replace(',', ' ').replace('"', ' '));
    }

    /** Whether a cell is empty, or holds the dashes that stand for nothing. */
    static boolean isBlank(String cell) {
        return cell.chars().allMatch(c -> c == '-' || c == ' ');
    }

    /** Whether a line could be a single cell of a table: a number, a name or a heading. */
    static boolean isOneCell(String line) {
        return line.length() <= LONGEST_CELL
                && (Lengths.isNumber(line) || !SEVERAL_CELLS.matcher(line).find());
    }

    private static List<String> split(String line, char separator) {
        if (line.indexOf('"') < 0) {
            return List.of(line.split("\\" + separator, -1));
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().flatMap(CSVRecord::stream).toList();
        } catch (IOException | UncheckedIOException strayQuote) {
            return List.of(line);
        }
    }
}
