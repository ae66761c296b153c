package dev.chipwright.runtime.font;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Takes one coordinate of a letter to dots. Some values are pinned, and the others keep their places between them. */
final class Axis implements DoubleUnaryOperator {
    private final NavigableMap<Double, Double> pins = new TreeMap<>();
    private final double scale;

    /** The scale, in dots for each unit, holds beyond the outermost pins. */
    Axis(double scale) {
        this.scale = scale;
    }

    Axis pin(double units, double dots) {
        pins.put(units, dots);
        return this;
    }

    /**
     * Pins each stem where a pen that follows it covers whole dots, so that stems are sharp and all equally thick. Ties
     * go away from the middle, which keeps a symmetric letter symmetric.
     */
    Axis sharpen(Iterable<Double> stems, int pen, double middle) {
        Map<Double, Double> sharp = new TreeMap<>();
        for (double stem : stems) {
            double edge = applyAsDouble(stem) - pen / 2.0;
            sharp.put(stem, Math.rint(edge + (stem < middle ? -1e-6 : 1e-6)) + pen / 2.0);
        }
        pins.putAll(sharp);
        return this;
    }

    @Override
    public double applyAsDouble(double units) {
        Map.Entry<Double, Double> low = pins.floorEntry(units);
        Map.Entry<Double, Double> high = pins.higherEntry(units);
        if (low == null || high == null) {
            Map.Entry<Double, Double> outermost = low == null ? pins.firstEntry() : low;
            return outermost.getValue() + (units - outermost.getKey()) * scale;
        }
        double part = (units - low.getKey()) / (high.getKey() - low.getKey());
        return low.getValue() + part * (high.getValue() - low.getValue());
    }
}
