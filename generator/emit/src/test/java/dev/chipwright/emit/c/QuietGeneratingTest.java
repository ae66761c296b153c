package dev.chipwright.emit.c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.compiler.CheckedSpecs;
import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.compiler.rehearsal.PictureTrial;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Chip;
import dev.chipwright.model.load.Specs;
import dev.chipwright.runtime.bus.Bus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checking and generating run the driver, whose log must not reach the output of a user's build. */
class QuietGeneratingTest {
    @Test
    void onlyADisplayThatTheUserOpensLogsItsWarnings(@TempDir Path folder) throws IOException {
        Path spec = Files.writeString(folder.resolve("dim.yaml"), """
                format: 1
                chip: Dim
                extends: st7565p
                rules:
                  dim: {holds: lcd_voltage > 10, severity: warning, message: It is dim.}
                """);
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.chipwright");
        Level level = logger.getLevel();
        logger.setLevel(Level.WARNING);
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            Chip chip = CheckedSpecs.read(spec).orElseThrow();
            CEmitter.emit(chip, List.of());
            assertThat(PictureTrial.fault(new LoweredChip(chip), Specs.defaultPanel(chip), BusKind.SPI4))
                    .isEmpty();
            assertThat(logged).isEmpty();

            Bus bus = Bus.spi4((bytes, offset, length) -> {}, high -> {}).withClock(time -> {});
            new LoweredChip(chip).open(bus, Specs.defaultPanel(chip)).close();
            assertThat(logged).anyMatch(message -> message.contains("It is dim."));
        } finally {
            logger.setFilter(null);
            logger.setLevel(level);
        }
    }
}
