package dev.chipwright.emit.java;

import dev.chipwright.compiler.CheckedSpecs;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.runtime.Command;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.graphics.Rotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;

/** A random panel for a {@link RandomMemory} chip, both as a file and as calls of the generated builder. Many do not fit. */
final class RandomPanel {
    private final Chip chip;
    private final StringBuilder yaml;
    private final List<Consumer<Panel.Builder<Command, ?>>> calls = new ArrayList<>();

    RandomPanel(Chip chip, Random random) {
        this.chip = chip;
        yaml = new StringBuilder("format: 1\npanel: Module\nchip: " + chip.name() + "\n");
        Memory memory = chip.memory().orElseThrow();
        boolean exchanged = memory.exchanged().isPresent() && random.nextInt(3) == 0;
        int columns = exchanged ? memory.rows() : memory.columns();
        int rows = exchanged ? memory.columns() : memory.rows();
        int left = random.nextInt(2) * random.nextInt(Math.min(9, columns));
        int top = random.nextInt(2) * random.nextInt(Math.min(9, rows));
        add("column_offset: " + left + "\nrow_offset: " + top, builder -> builder.offset(left, top));
        if (random.nextInt(4) > 0) {
            int width = 1 + random.nextInt(columns);
            int height = random.nextInt(4) == 0 ? rows : 1 + random.nextInt(rows);
            add("width: " + width + "\nheight: " + height, builder -> builder.size(width, height));
        }
        if (random.nextInt(5) == 0) {
            int line = random.nextInt(memory.rows() + 2);
            add("start_line: " + line, builder -> builder.startLine(line));
        }
        boolean x = random.nextBoolean();
        boolean y = random.nextBoolean();
        add("mirror_x: " + x + "\nmirror_y: " + y, builder -> builder.mirror(x, y));
        wiring(random, exchanged);
        supply(random);
        int turns = random.nextInt(2) * random.nextInt(4);
        add("rotation: " + 90 * turns, builder -> builder.rotate(Rotation.values()[turns]));
    }

    private void wiring(Random random, boolean exchanged) {
        boolean hasLayouts = chip.glass().orElseThrow().scan().interleaved().isPresent();
        for (Panel.Wiring how : Panel.Wiring.values()) {
            boolean likely = switch (how) {
                case INTERLEAVED, HALVES_SWAPPED -> hasLayouts;
                case BGR -> chip.memory().orElseThrow().isColour();
                case INVERTED -> true;
                case EXCHANGED -> false;
            };
            if (how == Panel.Wiring.EXCHANGED ? exchanged : random.nextInt(likely ? 2 : 30) == 0) {
                boolean so = how == Panel.Wiring.EXCHANGED || random.nextBoolean();
                add(how.name().toLowerCase(Locale.ROOT) + ": " + so, builder -> builder.wired(how, so));
            }
        }
    }

    private void supply(Random random) {
        if (random.nextInt(3) == 0) {
            int bias = 7 + random.nextInt(3);
            add("bias: 1/" + bias, builder -> builder.bias(bias));
        }
        int kind = random.nextInt(3);
        if (kind == 0) {
            double volts = (25 + random.nextInt(105)) / 10.0;
            add("voltage: " + volts, builder -> builder.voltage(volts));
        } else if (kind == 1) {
            int ratio = random.nextInt(8);
            int volume = random.nextInt(16);
            add("registers: {RR: " + ratio + ", EV: " + volume + "}", builder -> {
                CompiledChip.call(builder, "ratio", ratio);
                CompiledChip.call(builder, "volume", volume);
            });
        }
    }

    private void add(String keys, Consumer<Panel.Builder<Command, ?>> call) {
        yaml.append(keys).append('\n');
        calls.add(call);
    }

    Result<dev.chipwright.model.Panel> check() {
        return CheckedSpecs.readPanel(new Source("module.yaml", yaml.toString()), chip);
    }

    /** Throws if the builder refuses it. */
    Panel<Command> build(CompiledChip compiled) {
        Panel.Builder<Command, ?> builder = compiled.panelBuilder();
        calls.forEach(call -> call.accept(builder));
        return builder.build();
    }

    @Override
    public String toString() {
        return yaml.toString();
    }
}
