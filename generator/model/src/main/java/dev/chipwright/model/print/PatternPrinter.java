package dev.chipwright.model.print;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Writes a bit pattern. */
public final class PatternPrinter {
    private PatternPrinter() {}

    /** As in a spec: {@code 1000 0001 | xx EV[5:0]}. A one-bit variable of the chip has no index. */
    public static String print(Pattern pattern, Chip chip) {
        StringJoiner bytes = new StringJoiner(" | ");
        for (Pattern.Octet octet : pattern.bytes()) {
            StringBuilder text = new StringBuilder();
            boolean afterField = false;
            int bit = 7;
            while (bit >= 0) {
                Optional<Pattern.Field> field = fieldAt(octet, bit);
                if (bit < 7 && (bit == 3 || afterField || field.isPresent())) {
                    text.append(' ');
                }
                text.append(field.isPresent() ? label(field.get(), chip) : literal(octet, bit));
                if (field.isEmpty() && bit % 4 == 0) {
                    separateFromHex(text);
                }
                afterField = field.isPresent();
                bit -= field.map(Pattern.Field::width).orElse(1);
            }
            bytes.add(text);
        }
        return bytes.toString();
    }

    /** A label for each bit from D7 down, as in a datasheet's table: {@code 0}, {@code x}, {@code D} or {@code EV5}. */
    public static List<String> cells(Pattern.Octet octet, Chip chip) {
        List<String> cells = new ArrayList<>();
        for (int bit = 7; bit >= 0; bit--) {
            Optional<Pattern.Field> found = fieldAt(octet, bit);
            if (found.isEmpty()) {
                cells.add(literal(octet, bit));
            } else {
                Pattern.Field field = found.get();
                String index =
                        isOneBit(field.variable(), chip) ? "" : String.valueOf(field.low() + bit - field.shift());
                cells.add((field.inverted() ? "!" : "") + field.variable() + index);
            }
        }
        return List.copyOf(cells);
    }

    /** The four bits {@code 0x10} would read as a number. */
    private static void separateFromHex(StringBuilder text) {
        String word = text.substring(text.lastIndexOf(" ") + 1);
        if (word.length() == 4 && word.startsWith("0x") && word.lastIndexOf('x') == 1) {
            text.insert(text.length() - 2, ' ');
        }
    }

    private static String label(Pattern.Field field, Chip chip) {
        String id = field.variable();
        return (field.inverted() ? "!" : "")
                + (isOneBit(id, chip) ? id : ExprPrinter.slice(id, field.high(), field.low()));
    }

    private static boolean isOneBit(String id, Chip chip) {
        return chip.variable(id)
                .or(() -> chip.reads()
                        .status()
                        .flatMap(status -> status.flags().stream()
                                .filter(flag -> flag.id().equals(id))
                                .findFirst()))
                .map(variable -> variable.bits() == 1)
                .orElse(false);
    }

    private static Optional<Pattern.Field> fieldAt(Pattern.Octet octet, int bit) {
        return octet.fields().stream()
                .filter(field -> bit >= field.shift() && bit < field.shift() + field.width())
                .findFirst();
    }

    private static String literal(Pattern.Octet octet, int bit) {
        return (octet.fixedMask() >> bit & 1) == 0 ? "x" : String.valueOf(octet.fixedBits() >> bit & 1);
    }
}
