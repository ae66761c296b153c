package dev.chipwright.cli.tune;

import dev.chipwright.model.Panel;
import java.util.Optional;
import java.util.stream.Stream;

/** One setting of a panel. It only proposes panels, the nearest first; the first that the engine accepts is taken. */
interface Knob {
    /** The setting in words. */
    String value(Panel panel);

    /** The panels one notch away. The direction is 1 or -1. */
    Stream<Panel> turned(Panel panel, int direction);

    /** The panels with a value that was typed, or nothing if this setting is no such number. */
    default Optional<Stream<Panel>> setTo(Panel panel, double value) {
        return Optional.empty();
    }
}
