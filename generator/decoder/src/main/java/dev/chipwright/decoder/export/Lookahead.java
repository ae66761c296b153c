package dev.chipwright.decoder.export;

import java.util.ArrayList;
import java.util.List;

/** Holds back the first events of a capture until they have shown how all of them are to be understood. */
abstract class Lookahead<T> {
    private static final int SIZE = 16_384;

    private final List<T> held = new ArrayList<>();
    private boolean decided;

    /** Called once, unless there are no events. */
    abstract void decide(List<T> first);

    abstract void pass(T event);

    final void add(T event) {
        if (decided) {
            pass(event);
        } else {
            held.add(event);
            if (held.size() == SIZE) {
                release();
            }
        }
    }

    final void release() {
        if (!held.isEmpty()) {
            decided = true;
            decide(held);
            held.forEach(this::pass);
            held.clear();
        }
    }
}
