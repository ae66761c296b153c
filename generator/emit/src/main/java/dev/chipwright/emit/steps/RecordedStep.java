package dev.chipwright.emit.steps;

import dev.chipwright.model.Command;
import java.time.Duration;
import java.util.List;

/** One thing that a host does on the wires. */
public sealed interface RecordedStep {
    /** Holds the reset pin low for at least this long. */
    record Reset(Duration pulse) implements RecordedStep {}

    /** Lets at least this much time pass. */
    record Wait(Duration time) implements RecordedStep {}

    /** Sends a command; {@code fields} gives its values in words, such as {@code EV = 32}. */
    record Send(Command command, List<Integer> bytes, String fields) implements RecordedStep {
        /** The bytes that go out with A0 low. */
        public List<Integer> commandBytes() {
            return command.operandsAsData() ? bytes.subList(0, 1) : bytes;
        }

        /** The bytes that follow them with A0 high. */
        public List<Integer> dataBytes() {
            return bytes.subList(commandBytes().size(), bytes.size());
        }

        /** The command's name and its values. */
        public String description() {
            return fields.isEmpty() ? command.name() : command.name() + ": " + fields;
        }
    }

    /** Writes this many zero bytes to the RAM. */
    record Zeros(int count) implements RecordedStep {}

    /** A time in whole microseconds, rounded up. */
    static long micros(Duration time) {
        return (time.toNanos() + 999) / 1000;
    }
}
