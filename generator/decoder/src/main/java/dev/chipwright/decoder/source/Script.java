package dev.chipwright.decoder.source;

import dev.chipwright.decoder.traffic.Traffic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** What a reading found: the events in order, and all that the user should know of how they were found. */
final class Script {
    private static final int MOST_EVENTS = 500_000;
    private static final int MOST_NAMED = 12;

    /** How a byte goes on the bus. */
    enum Way {
        COMMAND,
        DATA,
        OPERAND,
        LISTED,
        I2C
    }

    private record Event(int line, Consumer<Traffic> action) {}

    private final List<Event> events = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> reported = new HashSet<>();
    private final SortedSet<Integer> skipped = new TreeSet<>();
    private final SortedSet<Integer> returns = new TreeSet<>();
    private final Set<Integer> arraysUsed = new HashSet<>();
    private int bytes;
    private int errors;
    private boolean waits;
    private boolean waitsInDoubt;

    Script copy() {
        var copy = new Script();
        copy.events.addAll(events);
        copy.notes.addAll(notes);
        copy.errors = errors;
        return copy;
    }

    /** The first few of many things, and a count of the rest. */
    static String some(Collection<String> all) {
        String first = all.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return all.size() > MOST_NAMED ? first + " and " + (all.size() - MOST_NAMED) + " more" : first;
    }

    void add(int line, Consumer<Traffic> action) {
        if (events.size() == MOST_EVENTS) {
            throw new TooMuch("it sends more than " + MOST_EVENTS + " bytes");
        }
        events.add(new Event(line, action));
    }

    void send(int line, Way way, int value) {
        bytes++;
        add(line, traffic -> {
            switch (way) {
                case COMMAND -> traffic.command(value);
                case DATA -> traffic.data(value);
                case OPERAND -> traffic.operand(value);
                case LISTED -> traffic.listed(value);
                case I2C -> traffic.i2cWrite(value);
            }
        });
    }

    /** Sends a command with its operands. */
    void command(int line, List<Integer> values) {
        for (int i = 0; i < values.size(); i++) {
            send(line, i == 0 ? Way.COMMAND : Way.OPERAND, values.get(i));
        }
    }

    void pause(int line, Duration time) {
        waits = true;
        if (!time.isZero()) {
            add(line, traffic -> traffic.pause(time));
        }
    }

    /** Time passes that is not known, so no wait can be called too short. */
    void waitsInDoubt() {
        waitsInDoubt = true;
    }

    /** Bytes are probably sent here, but cannot be read. */
    void error(int line, String reason) {
        waitsInDoubt = true;
        errors++;
        add(line, Traffic::lost);
        if (reported.add("error " + line)) {
            add(line, traffic -> traffic.malformed(reason));
        }
    }

    /** The reading goes on, on an assumption that may be wrong. */
    void doubt(int line, String message) {
        if (reported.add(message)) {
            add(line, traffic -> traffic.assumed(message));
        }
    }

    void note(String message) {
        notes.add(message);
    }

    void skip(int line) {
        skipped.add(line);
        waitsInDoubt |= bytes > 0;
    }

    /** A return whose condition is not known is taken not to happen. */
    void goesOn(int line) {
        returns.add(line);
    }

    void forgetSkipped() {
        returns.clear();
        skipped.clear();
    }

    void use(Value.Array array) {
        if (!array.all().isEmpty()) {
            arraysUsed.add(array.all().get(0).line());
        }
    }

    boolean used(Value.Array array) {
        return !array.all().isEmpty() && arraysUsed.contains(array.all().get(0).line());
    }

    int bytes() {
        return bytes;
    }

    int errors() {
        return errors;
    }

    /** The line of the last event. */
    int lastLine() {
        return events.isEmpty() ? 1 : events.get(events.size() - 1).line;
    }

    void play(Traffic traffic) {
        notes.forEach(traffic::note);
        if (!skipped.isEmpty()) {
            traffic.note("Skipped, as they do not plainly send a byte: " + (skipped.size() == 1 ? "line " : "lines ")
                    + some(ranges()) + ".");
        }
        if (!returns.isEmpty()) {
            traffic.note("The code is taken not to return early on line "
                    + some(returns.stream().map(String::valueOf).toList()) + ".");
        }
        if (errors > 0) {
            traffic.note(Traffic.LINES_SKIPPED);
        }
        if (waits && !waitsInDoubt) {
            traffic.pausesAreStated();
        }
        for (Event event : events) {
            traffic.at(event.line, Double.NaN);
            event.action.accept(traffic);
        }
    }

    private List<String> ranges() {
        List<String> ranges = new ArrayList<>();
        for (int first : skipped) {
            if (!skipped.contains(first - 1)) {
                int last = first;
                while (skipped.contains(last + 1)) {
                    last++;
                }
                ranges.add(last == first ? "" + first : first + (last == first + 1 ? ", " : " to ") + last);
            }
        }
        return ranges;
    }
}
