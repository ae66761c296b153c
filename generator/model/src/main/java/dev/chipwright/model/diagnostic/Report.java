package dev.chipwright.model.diagnostic;

import dev.chipwright.model.Position;
import dev.chipwright.model.Rule.Severity;
import dev.chipwright.model.Source;
import dev.chipwright.model.text.Nearest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Collects the diagnostics of one reading. */
public final class Report {
    private static final int QUOTED = 60;
    private static final int LISTED = 24;

    private final Map<String, String> texts = new LinkedHashMap<>();
    private final Map<String, String[]> lines = new HashMap<>();
    private final List<Diagnostic> found = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private boolean hasErrors;

    private Report() {}

    /** Runs a reading to its end, or until it gives up. */
    public static <T> Result<T> collect(Function<Report, T> reading) {
        Report report = new Report();
        Optional<T> value;
        try {
            value = report.attempt(() -> reading.apply(report));
        } catch (Overflow e) {
            value = Optional.empty();
        }

        List<String> files = List.copyOf(report.texts.keySet());
        Comparator<Position> byPlace = Comparator.<Position>comparingInt(p -> files.indexOf(p.file()))
                .thenComparingInt(Position::line)
                .thenComparingInt(Position::column);
        report.found.sort(Comparator.comparing(Diagnostic::position, byPlace));
        return new Result<>(report.hasErrors ? Optional.empty() : value, report.found);
    }

    /** Lets diagnostics show the lines of a file. */
    public void show(Source source) {
        texts.putIfAbsent(source.name(), source.text());
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public void error(Code code, Position at, String message, String fix) {
        hasErrors = true;
        add(Severity.ERROR, code, at, message, fix);
        if (found.size() > Limits.DIAGNOSTICS) {
            add(Severity.ERROR, Code.LIMIT, at, "there are too many faults to go on", "Mend these, and check again.");
            throw new Overflow();
        }
    }

    public void warning(Code code, Position at, String message, String fix) {
        if (found.size() < Limits.DIAGNOSTICS) {
            add(Severity.WARNING, code, at, message, fix);
        }
    }

    /** Reports an error, and gives what to throw to abandon the item. */
    public Dropped drop(Code code, Position at, String message, String fix) {
        error(code, at, message, fix);
        return new Dropped();
    }

    /** Reports that one of the {@link Limits} is passed. */
    public void pastLimit(Position at, String what, long limit) {
        error(Code.LIMIT, at, "too many " + what + ": the limit is " + limit, "");
    }

    /** The same, and gives what to throw to abandon the item. */
    public Dropped tooMany(Position at, String what, long limit) {
        pastLimit(at, what, limit);
        return new Dropped();
    }

    /** The item, or empty if it was dropped. */
    public <T> Optional<T> attempt(Supplier<T> item) {
        try {
            return Optional.of(item.get());
        } catch (Dropped e) {
            return Optional.empty();
        }
    }

    /** Reads every item, so that each fault is reported, and drops the whole if one was dropped. */
    public <S, T> List<T> all(List<S> items, Function<S, T> read) {
        List<T> values = sound(items, read);
        if (values.size() < items.size()) {
            throw new Dropped();
        }
        return values;
    }

    /** Reads every item, and leaves out those that were dropped. */
    public <S, T> List<T> sound(List<S> items, Function<S, T> read) {
        List<T> values = new ArrayList<>();
        for (S item : items) {
            attempt(() -> read.apply(item)).ifPresent(values::add);
        }
        return values;
    }

    /** Text from a file, as a message shows it. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "'";
    }

    /** How a message at {@code from} refers to another place. */
    public static String place(Position other, Position from) {
        return other.file().equals(from.file()) ? "line " + other.line() : other.file() + ":" + other.line();
    }

    /** The fix for an unknown word: the nearest known one, or else all of them if they are few. */
    public static String suggest(String word, Collection<String> known) {
        return Nearest.to(word, known)
                .map(near -> "Did you mean " + quote(near) + "?")
                .orElseGet(() -> choices(known));
    }

    /** A fix that lists the known words, if they are few. */
    public static String choices(Collection<String> known) {
        return known.isEmpty() || known.size() > LISTED ? "" : "Use one of: " + String.join(", ", known) + ".";
    }

    private void add(Severity severity, Code code, Position at, String message, String fix) {
        // An alias or a pad variant leads to one place more than once.
        if (seen.add(at + message)) {
            String[] all = lines.computeIfAbsent(
                    at.file(), file -> texts.getOrDefault(file, "").split("\n", -1));
            found.add(new Diagnostic(
                    severity, code, at, message, fix, at.line() <= all.length ? all[at.line() - 1] : ""));
        }
    }

    private static final class Overflow extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
