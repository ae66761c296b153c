package dev.chipwright.decoder.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells from its rows which header a Saleae export had before it was cut off. */
final class MissingHeader {
    private static final Pattern TIME = Pattern.compile("-?\\d++(?:[.,]\\d++(?:[eE][-+]?\\d++)?|[eE][-+]\\d++)");
    private static final Set<String> TYPES = Set.of("result", "enable", "disable", "start", "stop", "address", "data");

    private MissingHeader() {}

    /** The titles of the columns, if most of the rows are of one kind. */
    static Optional<List<String>> of(List<List<String>> padded) {
        // A spreadsheet may end each row with a separator. The SPI export has four cells even if the last is empty.
        List<List<String>> rows = padded.stream()
                .map(row -> row.size() > 4 && row.get(row.size() - 1).isEmpty() ? row.subList(0, row.size() - 1) : row)
                .toList();
        if (most(rows, row -> row.size() >= 4 && TYPES.contains(row.get(1)) && isTime(row.get(2)))) {
            return Optional.of(dataTable(rows));
        }
        if (most(
                rows,
                row -> row.size() >= 3 && isTime(row.get(0)) && row.get(2).matches("MOSI: .*|.* \\+ .*(?:ACK|NAK)"))) {
            return Optional.of(List.of("Time [s]", "Analyzer Name", "Decoded Protocol Result"));
        }
        if (most(rows, row -> row.size() == 6 && isPacket(row) && row.get(4).matches("(?i)read|write"))) {
            return Optional.of(List.of("Time [s]", "Packet ID", "Address", "Data", "Read/Write", "ACK/NAK"));
        }
        // Rows that hold nothing but 0 and 1 are levels.
        if (most(rows, row -> row.size() == 4 && isPacket(row))
                && !most(
                        rows,
                        row -> row.size() == 4
                                && row.get(2).matches("[01]")
                                && row.get(3).matches("[01]"))) {
            return Optional.of(List.of("Time [s]", "Packet ID", "MOSI", "MISO"));
        }
        return Optional.empty();
    }

    private static boolean most(List<List<String>> rows, Predicate<List<String>> test) {
        return rows.stream().filter(test).count() * 2 > rows.size();
    }

    private static boolean isTime(String cell) {
        return TIME.matcher(cell).matches() || cell.equals("0");
    }

    private static boolean isPacket(List<String> row) {
        return TIME.matcher(row.get(0)).matches() && row.get(1).matches("\\d*+");
    }

    /** Logic 2 writes the columns in any order, so each is known by the rows in which it has a value. */
    private static List<String> dataTable(List<List<String>> rows) {
        List<String> titles = new ArrayList<>(List.of("name", "type", "start_time", "duration"));
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        for (int column = titles.size(); column < width; column++) {
            String inAddress = cell(rows, "address", column);
            String inData = cell(rows, "data", column);
            if (!cell(rows, "result", column).isEmpty()) {
                titles.add(titles.contains("mosi") ? "miso" : "mosi");
            } else if (inAddress.matches("(?i)true|false")) {
                titles.add(inData.isEmpty() && (titles.contains("ack") || hasType(rows, "data")) ? "read" : "ack");
            } else {
                titles.add(!inAddress.isEmpty() ? "address" : inData.isEmpty() ? "other" : "data");
            }
        }
        return titles;
    }

    private static boolean hasType(List<List<String>> rows, String type) {
        return !cell(rows, type, 1).isEmpty();
    }

    private static String cell(List<List<String>> rows, String type, int column) {
        return rows.stream()
                .filter(row -> row.size() > column && row.get(1).equals(type))
                .map(row -> row.get(column))
                .findFirst()
                .orElse("");
    }
}
