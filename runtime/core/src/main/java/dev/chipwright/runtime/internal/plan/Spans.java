package dev.chipwright.runtime.internal.plan;

import java.util.Arrays;

/** A list of pairs of places. Most often each is a stretch of a walk, from a place up to, and not including, another. */
final class Spans {
    private int[] bounds = new int[64];
    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int start(int span) {
        return bounds[2 * span];
    }

    int end(int span) {
        return bounds[2 * span + 1];
    }

    /** Adds a stretch, joining it to the last if they touch. */
    void add(int start, int end) {
        if (size > 0 && end(size - 1) == start) {
            bounds[2 * size - 1] = end;
        } else {
            append(start, end);
        }
    }

    /** Adds a stretch as it is. */
    void append(int start, int end) {
        resize(size + 1);
        set(size - 1, start, end);
    }

    void resize(int spans) {
        size = spans;
        if (2 * size > bounds.length) {
            bounds = Arrays.copyOf(bounds, 4 * size);
        }
    }

    void set(int span, int start, int end) {
        bounds[2 * span] = start;
        bounds[2 * span + 1] = end;
    }
}
