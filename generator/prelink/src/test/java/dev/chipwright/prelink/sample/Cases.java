package dev.chipwright.prelink.sample;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Code for the linker to rewrite: a method for each kind of call site. */
public final class Cases {
    private final int seven = Integer.parseInt("7");

    private record Point(int x, long y) {}

    private static class Open {
        private int value = 1;

        int value() {
            return value;
        }
    }

    private interface Greeter {
        private String name() {
            return "you";
        }

        default Supplier<String> greeting(int times) {
            return () -> times + " for " + name();
        }
    }

    public Object captures() {
        long wide = seven * 10_000_000_000L;
        double real = seven / 2.0;
        Function<String, String> lambda = text -> text + wide + " " + real + " " + seven;
        return lambda.apply("=");
    }

    public Object references() {
        Function<String, String> unbound = String::trim;
        Supplier<Integer> bound = List.of(1, 2)::size;
        BiFunction<Integer, Integer, Point> constructor = Point::new;
        IntFunction<int[]> array = int[]::new;
        Supplier<Integer> secret = this::secret;
        return List.of(unbound.apply(" a "), bound.get(), constructor.apply(3, 4), array.apply(5).length, secret.get());
    }

    public Object conversions() {
        LongSupplier widened = this::secret;
        DoubleSupplier unboxed = List.of(2.5).iterator()::next;
        ToLongFunction<String> both = Integer::valueOf;
        ToDoubleFunction<Character> letter = Math::abs;
        ToIntFunction<List<Character>> generic = list -> list.get(0);
        IntFunction<String> boxed = List.of("x")::get;
        return List.of(
                widened.getAsLong(),
                unboxed.getAsDouble(),
                both.applyAsLong("9"),
                letter.applyAsDouble('A'),
                generic.applyAsInt(List.of('B')),
                boxed.apply(0));
    }

    public Object droppedResults() {
        List<Long> all = new ArrayList<>();
        Consumer<Long> narrow = all::add;
        Consumer<Long> wide = Math::abs;
        narrow.accept(1L);
        wide.accept(2L);
        return all;
    }

    public Object inAnInterface() {
        return new Greeter() {}.greeting(3).get();
    }

    public Object wrongArgument() {
        Function<String, Object> typed = String::valueOf;
        @SuppressWarnings("unchecked")
        Function<Object, Object> untyped = (Function<Object, Object>) (Function<?, ?>) typed;
        try {
            return untyped.apply(1);
        } catch (ClassCastException e) {
            return "refused";
        }
    }

    public Object concatenation() {
        String missing = null;
        return "" + (byte) seven + (short) seven + (char) (seven + 58) + (seven > 0) + seven / 2f + missing
                + new Point(seven, 1) + ".";
    }

    public Object accessors() {
        Open overridden = new Open() {
            @Override
            int value() {
                return 2;
            }
        };
        return new Point(seven, 8).x() + new Point(seven, 8).y() + overridden.value();
    }

    public Object shortcuts() {
        return "a".repeat(2) + Integer.toHexString(255);
    }

    /** The sites that the linker leaves to the JVM. */
    public static final class Dynamic {
        public Object leftAlone() {
            Comparator<String> serializable = (Comparator<String> & Serializable) String::compareTo;
            return "\u0001" + serializable.compare("a", "b");
        }
    }

    private int secret() {
        return seven;
    }
}
