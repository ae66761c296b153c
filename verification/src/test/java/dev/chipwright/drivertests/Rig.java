package dev.chipwright.drivertests;

import dev.chipwright.chips.pcd8544.Pcd8544;
import dev.chipwright.chips.pcd8544.Pcd8544Panels;
import dev.chipwright.chips.sh1106.Sh1106;
import dev.chipwright.chips.sh1106.Sh1106Panels;
import dev.chipwright.chips.ssd1306.Ssd1306;
import dev.chipwright.chips.ssd1306.Ssd1306Panels;
import dev.chipwright.chips.ssd1327.Ssd1327;
import dev.chipwright.chips.ssd1327.Ssd1327Panels;
import dev.chipwright.chips.st7525.St7525;
import dev.chipwright.chips.st7525.St7525Panels;
import dev.chipwright.chips.st75256.St75256;
import dev.chipwright.chips.st75256.St75256Panels;
import dev.chipwright.chips.st7541.St7541;
import dev.chipwright.chips.st7541.St7541Panels;
import dev.chipwright.chips.st7545t.St7545t;
import dev.chipwright.chips.st7545t.St7545tPanels;
import dev.chipwright.chips.st7548t.St7548t;
import dev.chipwright.chips.st7548t.St7548tPanels;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.chips.st7567.St7567;
import dev.chipwright.chips.st7567.St7567Panels;
import dev.chipwright.chips.st7735s.St7735s;
import dev.chipwright.chips.st7735s.St7735sPanels;
import dev.chipwright.chips.st7789.St7789;
import dev.chipwright.chips.st7789.St7789Panels;
import dev.chipwright.runtime.Command;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.simulator.Ports;
import dev.chipwright.simulator.SimulatedChip;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** One of the bundled chips on one of its buses. */
record Rig(Panel<?> panel, String busName, Function<Bus, Display<?>> opener) {
    static Stream<Rig> all() {
        return Stream.of(
                        on(St7545tPanels.DEFAULT, St7545t::open, "spi4 spi3 i2c 8080 6800"),
                        on(St7548tPanels.DEFAULT, St7548t::open, "spi4 spi3 i2c 8080 6800"),
                        on(St7541Panels.DEFAULT, St7541::open, "spi4 spi3 i2c 8080 6800"),
                        on(St7525Panels.DEFAULT, St7525::open, "spi4 i2c 8080 6800"),
                        on(St7565pPanels.DEFAULT, St7565p::open, "spi4 8080 6800"),
                        on(Ssd1306Panels.OLED_128X64, Ssd1306::open, "spi4 spi3 i2c 8080 6800"),
                        on(Sh1106Panels.OLED_128X64, Sh1106::open, "spi4 spi3 i2c 8080 6800"),
                        on(St7567Panels.JLX12864, St7567::open, "spi4 8080 6800"),
                        on(Pcd8544Panels.NOKIA_5110, Pcd8544::open, "spi4"),
                        on(Ssd1327Panels.OLED_96X96, Ssd1327::open, "spi4 spi3 i2c 8080 6800"),
                        on(St75256Panels.JLX19296, St75256::open, "spi4 8080 6800"),
                        on(St75256Panels.JLX256128_GRAY_180, St75256::open, "spi3 i2c"),
                        on(St7789Panels.TFT_135X240, St7789::open, "spi4 spi3 8080"),
                        on(St7735sPanels.TFT_80X160_PLUGIN, St7735s::open, "spi4 spi3 8080 6800"))
                .flatMap(rigs -> rigs);
    }

    private static <C extends Command> Stream<Rig> on(
            Panel<C> panel, BiFunction<Bus, Panel<C>, Display<?>> open, String buses) {
        Function<Bus, Display<?>> opener = bus -> open.apply(bus, panel);
        return Arrays.stream(buses.split(" ")).map(bus -> new Rig(panel, bus, opener));
    }

    SimulatedChip chip() {
        return SimulatedChip.of(panel);
    }

    /** A bus with the reset pin. */
    Bus bus(SimulatedChip chip, Wire wire) {
        return busWithoutReset(chip, wire).withReset(chip.ports().reset());
    }

    Bus busWithoutReset(SimulatedChip chip, Wire wire) {
        Ports ports = chip.ports();
        Bus bus = switch (busName) {
            case "spi4" -> Bus.spi4(wire.through(ports.spi4()), ports.a0());
            case "spi3" -> Bus.spi3(wire.through(ports.spi3()));
            case "i2c" -> Bus.i2c(wire.through(ports.i2c()), 0x3C);
            case "8080" -> Bus.parallel8080(wire.through(ports.dataLines()), ports.a0(), ports.wr(), ports.rd());
            default -> Bus.parallel6800(wire.through(ports.dataLines()), ports.a0(), ports.e(), ports.rw());
        };
        return bus.withClock(ports.clock());
    }

    Display<?> open(SimulatedChip chip, Wire wire) {
        return opener.apply(bus(chip, wire));
    }

    @Override
    public String toString() {
        return panel.chip() + " on " + busName;
    }
}
