package dev.chipwright.examples.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.SimulatedChip;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DashboardTest {
    private final SimulatedChip chip = SimulatedChip.of(Main.PANEL);

    private Screen screenAfter(int... loads) {
        try (var lcd = St7565p.open(chip.spi4(), Main.PANEL)) {
            var dashboard = new Dashboard(lcd.frame());
            for (int load : loads) {
                dashboard.update(LocalTime.of(9, 41, 5), load);
                lcd.flush();
            }
            assertThat(chip.findings()).isEmpty();
            return chip.screen();
        }
    }

    /** The dark dots of a column, inside the chart's border. */
    private static int bar(Screen screen, int x) {
        return IntStream.range(29, 63).map(y -> screen.level(x, y)).sum();
    }

    private static void assertShows(Screen screen, int x, int y, String text, int scale, int level) {
        var expected = new Framebuffer(Framebuffer.textWidth(text) * scale, Framebuffer.LINE_HEIGHT * scale, 1);
        expected.fill(1 - level);
        expected.text(0, 0, text, level, scale);
        assertThat(screen.rows().subList(y, y + expected.height()))
                .map(row -> row.substring(x, x + expected.width()))
                .isEqualTo(expected.toString().lines().toList());
    }

    @Test
    void showsTheTimeTheLoadAndItsPeak() {
        Screen screen = screenAfter(80, 42);
        assertShows(screen, 80, 1, "09:41:05", 1, 0);
        assertShows(screen, 1, 12, "42%", 2, 1);
        assertShows(screen, 80, 19, "peak 80%", 1, 1);
    }

    @Test
    void theChartGrowsFromTheRight() {
        Screen screen = screenAfter(100, 0, 50);
        assertThat(IntStream.range(123, 127).map(x -> bar(screen, x))).containsExactly(0, 34, 0, 17);
        assertThat(screen.level(126, 62)).isOne();
    }

    @Test
    void aPeakIsForgottenWhenItLeavesTheChart() {
        int[] loads = new int[127];
        loads[0] = 100;
        loads[1] = 50;
        Screen screen = screenAfter(loads);
        assertThat(bar(screen, 1)).isEqualTo(17);
        assertShows(screen, 80, 19, "peak 50%", 1, 1);
    }

    @Test
    void runsUntilToldToStopAndThenPowersDown() throws InterruptedException {
        List<Screen> screens = new ArrayList<>();
        Main.run(chip.spi4(), () -> screens.add(chip.screen()) && screens.size() < 2);
        assertThat(screens).hasSize(2).allSatisfy(screen -> assertShows(screen, 1, 1, "CPU load", 1, 0));
        assertThat(chip.screen().blankReasons()).isNotEmpty();
    }
}
