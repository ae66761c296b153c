package dev.chipwright.drivertests;

import dev.chipwright.chips.st7525.St7525;
import dev.chipwright.chips.st7525.St7525Panels;
import dev.chipwright.chips.st7541.St7541;
import dev.chipwright.chips.st7541.St7541Panels;
import dev.chipwright.chips.st7545t.St7545t;
import dev.chipwright.chips.st7545t.St7545tPanels;
import dev.chipwright.chips.st7548t.St7548t;
import dev.chipwright.chips.st7548t.St7548tPanels;
import dev.chipwright.chips.st7565p.St7565p;
import dev.chipwright.chips.st7565p.St7565pPanels;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.Panel;
import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.simulator.Ports;
import dev.chipwright.simulator.SimulatedChip;
import java.util.Arrays;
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
                        on(St7565pPanels.DEFAULT, St7565p::open, "spi4 8080 6800"))
                .flatMap(rigs -> rigs);
    }

    private static Stream<Rig> on(Panel<?> panel, Function<Bus, Display<?>> opener, String buses) {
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
