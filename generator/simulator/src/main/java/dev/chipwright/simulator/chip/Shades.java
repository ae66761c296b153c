package dev.chipwright.simulator.chip;

import dev.chipwright.model.Glass;
import dev.chipwright.model.eval.Values;
import java.util.List;
import java.util.Optional;

/** How dark each level looks: the mean of its pulse widths, or even steps where there is no known palette. */
final class Shades {
    private Shades() {}

    static double[] of(RegisterFile registers, Optional<Glass.Palette> palette, int levels) {
        double[] shades = new double[levels];
        for (int level = 0; level < levels; level++) {
            boolean loaded = palette.isPresent()
                    && level < palette.get().levels().size()
                    && palette.get().levels().get(level).stream()
                            .allMatch(id -> registers.register(id).isKnown());
            shades[level] = loaded ? shade(registers, palette.get(), level) : level / (levels - 1.0);
        }
        return shades;
    }

    private static double shade(RegisterFile registers, Glass.Palette palette, int level) {
        Values values = registers.presumed();
        List<String> widths = palette.levels().get(level);
        long steps =
                Math.max(1, registers.evaluator().whole(palette.steps(), values).orElse(1));
        long frames = registers.evaluator().whole(palette.frames(), values).orElse(widths.size());
        return widths.stream()
                .limit(Math.max(1, frames))
                .mapToInt(id -> values.get(id, 0))
                .mapToDouble(width -> width > steps ? 0 : (double) width / steps)
                .average()
                .orElse(0);
    }
}
