package dev.chipwright.cli.tune;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Panel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The known panel to start from. The panel in the making keeps its name until it is saved. */
record StartKnob(LoweredChip chip, Voltages voltages, List<Panel> known) implements Knob {
    @Override
    public String value(Panel panel) {
        Panel start = known.get(indexOf(panel));
        OptionalDouble volts = voltages.areAdjustable() ? chip.resolve(start).voltage() : OptionalDouble.empty();
        return start.name() + " (" + start.width() + " x " + start.height()
                + (volts.isPresent() ? ", made for " + Voltages.text(volts.getAsDouble()) : "") + ")";
    }

    private int indexOf(Panel panel) {
        return known.stream().map(Panel::name).toList().indexOf(panel.name());
    }

    @Override
    public Stream<Panel> turned(Panel panel, int direction) {
        return IntStream.range(1, known.size())
                .mapToObj(notches -> known.get(Math.floorMod(indexOf(panel) + notches * direction, known.size())))
                .map(start -> voltages.carriedOver(start, panel));
    }
}
