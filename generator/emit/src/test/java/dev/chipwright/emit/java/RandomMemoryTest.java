package dev.chipwright.emit.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.Command;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.simulator.SimulatedChip;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Drives chips with random RAM layouts. The system property {@code chipwright.seeds} asks for more of them. */
class RandomMemoryTest {
    @Test
    void theGlassEqualsTheFrame() {
        List<CompiledChip> chips = CompiledChip.all(IntStream.range(0, Integer.getInteger("chipwright.seeds", 16))
                .mapToObj(seed -> Specs.read(new Source("memory" + seed + ".yaml", RandomMemory.spec(seed)))
                        .orElseThrow())
                .toList());
        for (int seed = 0; seed < chips.size(); seed++) {
            try {
                drive(chips.get(seed), new Random(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(RandomMemory.spec(seed), e);
            }
        }
    }

    private static void drive(CompiledChip compiled, Random random) {
        Panel<Command> whole = compiled.panel("DEFAULT");
        int left = random.nextInt(3);
        int top = random.nextInt(2);
        Panel<Command> panel = random.nextBoolean()
                ? whole
                : compiled.panelBuilder()
                        .offset(left, top)
                        .size(1 + random.nextInt(whole.width() - left), 1 + random.nextInt(whole.height() - top))
                        .mirror(random.nextBoolean(), random.nextBoolean())
                        .build();
        SimulatedChip chip = SimulatedChip.of(panel);
        chip.ports().transferCost(random.nextInt(2) * random.nextInt(30));
        Display<Command> lcd = compiled.open(
                List.<Supplier<Bus>>of(chip::spi4, chip::spi3, chip::i2c)
                        .get(random.nextInt(3))
                        .get(),
                panel);
        Framebuffer frame = lcd.frame();
        Framebuffer icons = chip.screen().icons().isEmpty()
                ? new Framebuffer(1, 1, 1)
                : (Framebuffer) CompiledChip.call(lcd, "icons");
        for (int flush = 0; flush < 40; flush++) {
            for (int change = random.nextInt(4); change >= 0; change--) {
                frame.fillRect(
                        random.nextInt(frame.width()),
                        random.nextInt(frame.height()),
                        1 << random.nextInt(8),
                        1 << random.nextInt(8),
                        random.nextInt(frame.maxLevel() + 1));
            }
            switch (random.nextInt(12)) {
                case 0, 1, 2, 3 -> frame.shift(0, random.nextInt(19) - 9);
                case 4 -> lcd.send(compiled.command("set mode", random.nextInt(4)));
                case 5 -> lcd.refresh();
                case 6 -> icons.invertRect(random.nextInt(icons.width()), 0, 3, 1);
                default -> frame.text(0, random.nextInt(frame.height()), "Flush " + flush);
            }
            lcd.flush();
            assertThat(chip.screen().rows()).as("flush %d on %s", flush, panel).isEqualTo(rows(frame));
            assertThat(chip.screen().icons()).isIn("", rows(icons).get(0).replaceAll("[^0]", "1"));
        }
        assertThat(chip.findings()).isEmpty();
    }

    private static List<String> rows(Framebuffer frame) {
        List<String> rows = new ArrayList<>();
        for (int y = 0; y < frame.height(); y++) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < frame.width(); x++) {
                row.append("0123456789ABCDEF".charAt(frame.level(x, y)));
            }
            rows.add(row.toString());
        }
        return rows;
    }
}
