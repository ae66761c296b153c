package dev.chipwright.model.eval;

import java.util.Map;

/** The registers, straps and parameters that an expression reads. */
@FunctionalInterface
public interface Values {
    int UNKNOWN = -1;

    /** The value of {@code id}, or {@link #UNKNOWN} unless every bit of {@code mask} is known. Other bits are ignored. */
    int get(String id, int mask);

    /** A live view of a map, in which an absent name is unknown. */
    static Values of(Map<String, Integer> values) {
        return (id, mask) -> values.getOrDefault(id, UNKNOWN);
    }
}
