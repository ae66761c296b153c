package dev.chipwright.model.yaml;

import dev.chipwright.model.Position;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Dropped;
import dev.chipwright.model.diagnostic.Report;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Finds characters that YAML forbids, for which the library gives no line, and the traces of a wrong encoding. */
final class Characters {
    private static final int REPLACEMENT = 0xFFFD;

    /** What Windows-1252 has beyond Latin-1. */
    private static final String WINDOWS_EXTRAS = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";

    /** No western word has this many different accented letters and signs in a row; garbled text nearly always has. */
    private static final int GARBLED_RUN = 4;

    private Characters() {}

    static void check(Source source, Report report) {
        String text = source.text();
        Set<Integer> run = new HashSet<>();
        int runEnd = 0;
        boolean warned = false;

        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            if (c == REPLACEMENT || !StreamReader.isPrintable(c)) {
                throw refuse(c, position(source, i), report);
            }

            if (!warned && c > 0xA0 && (c <= 0xFF || WINDOWS_EXTRAS.indexOf(c) >= 0)) {
                if (runEnd != i) {
                    run.clear();
                }
                runEnd = i + 1;
                warned = run.add(c) && run.size() == GARBLED_RUN;
                if (warned) {
                    report.warning(
                            Code.ENCODING,
                            position(source, i),
                            "this looks like text in a code page other than Windows-1252, and comes out garbled",
                            "Save the file as UTF-8.");
                }
            }
            i += Character.charCount(c);
        }
    }

    private static Position position(Source source, int index) {
        String before = source.text().substring(0, index);
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return new Position(source.name(), line, 1 + before.codePointCount(before.lastIndexOf('\n') + 1, index));
    }

    private static Dropped refuse(int c, Position at, Report report) {
        return report.drop(
                Code.ENCODING,
                at,
                c == REPLACEMENT
                        ? "this character was lost when the file was decoded"
                        : String.format(Locale.ROOT, "the character U+%04X cannot be part of a YAML file", c),
                "Remove or retype it, and save the file as UTF-8.");
    }
}
