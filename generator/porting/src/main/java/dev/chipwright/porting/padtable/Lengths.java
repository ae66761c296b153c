package dev.chipwright.porting.padtable;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a table's coordinates. Whether {@code 1,250} is 1250 or 1.25 follows from the table's other numbers. */
final class Lengths {
    private static final Pattern NUMBER = Pattern.compile("[-+]? ?[.,]?\\d[\\d.,' ]{0,20}([u\\u03bc]m)?");
    private static final Pattern EXPONENT = Pattern.compile("[-+]?\\d([.,]\\d{1,17})?[eE][-+]\\d{1,2}");
    private static final Pattern DECORATION = Pattern.compile("^[-+] ?| *[u\\u03bc]m$");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("\\d+|\\d*[.,]\\d+");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");

    private final boolean decimalPoint;
    private final boolean decimalComma;

    /** Learns the decimal mark from all the coordinates of a file. */
    Lengths(Collection<String> cells) {
        decimalPoint = cells.stream().anyMatch(cell -> decimalMark(cell) == '.');
        decimalComma = cells.stream().anyMatch(cell -> decimalMark(cell) == ',');
    }

    static boolean isNumber(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            return hasExponent(cell);
        }
        String digits = digits(cell);
        return PLAIN.matcher(digits).matches() || GROUPED.matcher(digits).matches();
    }

    /** Whether a cell is like {@code 1.05E+03}, which a spreadsheet may have rounded. */
    static boolean hasExponent(String cell) {
        return EXPONENT.matcher(cell).matches();
    }

    /** The value of a cell that {@link #isNumber is a number}; empty where it has two readings. */
    Optional<BigDecimal> read(String cell) {
        if (hasExponent(cell)) {
            return Optional.of(new BigDecimal(cell.replace(',', '.')));
        }
        String digits = digits(cell);
        char mark = decimalMark(cell);
        if (EITHER.matcher(digits).matches()) {
            if (decimalPoint == decimalComma) {
                return Optional.empty();
            }
            mark = decimalPoint ? '.' : ',';
        }
        StringBuilder plain = new StringBuilder(cell.startsWith("-") ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark) {
                plain.append('.');
            } else if (Character.isDigit(c)) {
                plain.append(c);
            }
        }
        return Optional.of(new BigDecimal(plain.toString()));
    }

    /** The mark that can only be a decimal one in this cell, or 0. */
    private static char decimalMark(String cell) {
        String digits = digits(cell);
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        if (last < 0 || EITHER.matcher(digits).matches() || digits.indexOf(digits.charAt(last)) != last) {
            return 0;
        }
        return digits.charAt(last);
    }

    private static String digits(String cell) {
        return DECORATION.matcher(cell).replaceAll("");
    }
}
