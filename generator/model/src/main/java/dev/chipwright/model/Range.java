package dev.chipwright.model;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;

/** The whole numbers from {@code min} to {@code max}, both included. */
public record Range(int min, int max) {
    public boolean contains(long value) {
        return value >= min && value <= max;
    }

    /** The numbers in rising order, as a view. */
    public List<Integer> values() {
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return min + Objects.checkIndex(index, size());
            }

            @Override
            public int size() {
                return Math.max(0, max - min + 1);
            }
        };
    }

    @Override
    public String toString() {
        return min + ".." + max;
    }
}
