package dev.chipwright.spec.collect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Loops for the code that reading a sound spec runs often. In a fresh JVM, a stream costs many times as much. */
public final class Each {
    private Each() {}

    public static <T> Optional<T> first(Collection<T> items, Predicate<? super T> test) {
        for (T item : items) {
            if (test.test(item)) {
                return Optional.of(item);
            }
        }
        return Optional.empty();
    }

    public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
        return first(items, test).isPresent();
    }

    public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
        return !any(items, item -> !test.test(item));
    }

    public static <T> List<T> where(Collection<T> items, Predicate<? super T> test) {
        List<T> kept = new ArrayList<>();
        for (T item : items) {
            if (test.test(item)) {
                kept.add(item);
            }
        }
        return kept;
    }

    public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            results.add(function.apply(item));
        }
        return results;
    }

    /** The results that are present. */
    public static <T, R> List<R> found(Collection<T> items, Function<? super T, Optional<R>> find) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            find.apply(item).ifPresent(results::add);
        }
        return results;
    }
}
