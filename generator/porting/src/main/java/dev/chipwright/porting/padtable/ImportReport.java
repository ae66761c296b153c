package dev.chipwright.porting.padtable;

import dev.chipwright.model.Position;
import dev.chipwright.model.Rule.Severity;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.SpecException;
import dev.chipwright.model.text.SafeText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** What an import has to say: its errors, and remarks on everything that it left out or had to choose. */
final class ImportReport {
    private static final int MOST_ERRORS = 50;
    private static final int LONGEST_REMARK = 200;

    private final String file;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final SortedMap<Integer, List<String>> remarks = new TreeMap<>();
    private int unlisted;

    ImportReport(String file) {
        this.file = file;
    }

    Position position(int line) {
        return new Position(file, line, 1);
    }

    void error(Code code, Passage line, String message, String fix) {
        add(new Diagnostic(Severity.ERROR, code, position(line.number()), message, fix, line.text()));
    }

    /**
     * The error of a passage that looks like a row.
     *
     * @param missing the pad that the table lacks at that place
     */
    void unreadable(Passage passage, OptionalInt missing) {
        String place = missing.isPresent() ? "; it stands where pad " + missing.getAsInt() + " is missing" : "";
        error(
                Code.SYNTAX,
                passage,
                "this looks like a pad, but cannot be read as number, name, x and y" + place,
                "mend the line, or delete it if it is no pad; further columns need a header");
    }

    /** An error of the whole file. */
    void error(Code code, String message, String fix) {
        add(new Diagnostic(Severity.ERROR, code, position(1), message, fix, ""));
    }

    /** An error of the whole file, after which the import cannot go on. */
    SpecException refusal(Code code, String message, String fix) {
        error(code, message, fix);
        return failure();
    }

    void remark(Passage line, String text) {
        remark(line.number(), file + ":" + line.number() + ": " + text);
    }

    void remark(String text) {
        remark(Integer.MAX_VALUE, text);
    }

    private void remark(int line, String text) {
        String brief = text.length() > LONGEST_REMARK + file.length()
                ? text.substring(0, LONGEST_REMARK + file.length()) + "..."
                : text;
        remarks.computeIfAbsent(line, key -> new ArrayList<>()).add(SafeText.line(brief));
    }

    void stopOnErrors() {
        if (!errors.isEmpty()) {
            throw failure();
        }
    }

    List<String> remarks() {
        return remarks.values().stream().flatMap(List::stream).toList();
    }

    private void add(Diagnostic error) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(error);
        } else {
            unlisted++;
        }
    }

    private SpecException failure() {
        errors.sort(Comparator.comparingInt(error -> error.position().line()));
        if (unlisted > 0) {
            Position last = errors.get(errors.size() - 1).position();
            errors.add(
                    new Diagnostic(Severity.ERROR, Code.LIMIT, last, unlisted + " more errors are not shown", "", ""));
        }
        return new SpecException(errors);
    }
}
