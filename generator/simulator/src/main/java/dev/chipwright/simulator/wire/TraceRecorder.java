package dev.chipwright.simulator.wire;

import dev.chipwright.model.text.Numbers;
import dev.chipwright.simulator.chip.Controller;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Numbers the events on the wires as lines of a trace, and writes that trace if somebody wants it. */
final class TraceRecorder {
    private final Controller controller;
    private @Nullable Appendable trace;
    private long line;

    TraceRecorder(Controller controller) {
        this.controller = controller;
    }

    void traceTo(Appendable newTrace) {
        trace = newTrace;
        line = 0;
    }

    void event(String text) {
        controller.at(++line);
        if (trace != null) {
            try {
                trace.append(text).append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void pause(Duration time) {
        String text = Numbers.format(time);
        // The trace format has no unit below the microsecond.
        event("wait " + (text.endsWith("ns") ? Numbers.format(time.toNanos() / 1000.0) + "us" : text));
    }

    void bytes(String head, byte[] bytes, int offset, int length) {
        if (trace == null) {
            controller.at(++line);
            return;
        }
        var text = new StringBuilder(head);
        for (int i = offset; i < offset + length; i++) {
            text.append(' ').append(Numbers.hex(bytes[i]));
        }
        event(text.toString());
    }

    void read(boolean a0, int count) {
        event("read " + (a0 ? "data " : "status ") + count);
    }
}
