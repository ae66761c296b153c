package dev.chipwright.cli.tune;

import dev.chipwright.model.Panel;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The two plain kinds of knob. */
final class Knobs {
    /** How many values in a row may be passed over because the chip lacks them, as where cells are several dots wide. */
    private static final int REACH = 16;

    private Knobs() {}

    /** A whole number from {@code least} up. {@code with} gives the panels that have a value. */
    static Knob number(int least, ToIntFunction<Panel> value, BiFunction<Panel, Integer, Stream<Panel>> with) {
        return new Knob() {
            @Override
            public String value(Panel panel) {
                return Integer.toString(value.applyAsInt(panel));
            }

            @Override
            public Stream<Panel> turned(Panel panel, int direction) {
                int now = value.applyAsInt(panel);
                return IntStream.rangeClosed(1, REACH)
                        .map(notches -> now + notches * direction)
                        .filter(next -> next >= least)
                        .boxed()
                        .flatMap(next -> with.apply(panel, next));
            }

            @Override
            public Optional<Stream<Panel>> setTo(Panel panel, double typed) {
                return typed == Math.rint(typed) && typed >= least
                        ? Optional.of(with.apply(panel, (int) typed))
                        : Optional.empty();
            }
        };
    }

    /** A yes or no, which either direction turns over. */
    static Knob flag(Predicate<Panel> value, BiFunction<Panel, Boolean, Stream<Panel>> with) {
        return new Knob() {
            @Override
            public String value(Panel panel) {
                return value.test(panel) ? "yes" : "no";
            }

            @Override
            public Stream<Panel> turned(Panel panel, int direction) {
                return with.apply(panel, !value.test(panel));
            }
        };
    }
}
