package dev.chipwright.examples.weather;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.runtime.Display;
import dev.chipwright.simulator.Golden;
import dev.chipwright.simulator.SimulatedChip;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After a change to the picture, run with {@code -Dchipwright.golden.accept=true} and look at src/test/golden. */
class WeatherStationTest {
    @ParameterizedTest
    @EnumSource
    void theMenuSwitchesToRussianAndFahrenheit(Hardware hardware) {
        SimulatedChip chip = SimulatedChip.of(hardware.panel());
        try (Display<?> display = hardware.open(chip.spi4())) {
            WeatherStation station = new WeatherStation(display.frame());

            press(station, display);
            Golden.assertMatches(chip.screen(), golden(hardware, "german"));

            press(station, display, "ENTER", "ENTER", "DOWN", "ENTER");
            Golden.assertMatches(chip.screen(), golden(hardware, "menu"));

            press(station, display, "UP", "UP", "ENTER");
            Golden.assertMatches(chip.screen(), golden(hardware, "russian"));
        }
        assertThat(chip.findings()).isEmpty();
    }

    private static void press(WeatherStation station, Display<?> display, String... keys) {
        for (String key : keys) {
            station.press(key);
        }
        station.draw(Weather.sample(14));
        display.flush();
    }

    private static Path golden(Hardware hardware, String name) {
        return Path.of("src/test/golden", hardware.name().toLowerCase(Locale.ROOT) + "-" + name + ".png");
    }
}
