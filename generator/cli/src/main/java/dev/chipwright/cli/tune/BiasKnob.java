package dev.chipwright.cli.tune;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Panel;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bias, whose denominator goes in halves. */
record BiasKnob(LoweredChip chip, Voltages voltages) implements Knob {
    private static final int WIDEST_GAP_HALVES = 10;

    @Override
    public String value(Panel panel) {
        return PanelText.bias(denominator(panel));
    }

    private double denominator(Panel panel) {
        return chip.resolve(panel).bias().orElseThrow();
    }

    @Override
    public Stream<Panel> turned(Panel panel, int direction) {
        long halves = Math.round(2 * denominator(panel));
        return IntStream.rangeClosed(1, WIDEST_GAP_HALVES)
                .mapToDouble(notches -> (halves + (long) notches * direction) / 2.0)
                .filter(denominator -> denominator > 1)
                .mapToObj(denominator ->
                        panel.toBuilder().bias(OptionalDouble.of(denominator)).build())
                .map(biased -> voltages.carriedOver(biased, panel));
    }
}
