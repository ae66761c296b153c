package dev.chipwright.benchmarks;

import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.bus.Bus;

/** Buses that lead nowhere, and count their bytes. An I²C address counts as one. */
final class Meter {
    private long bytes;

    Bus spi4() {
        return Bus.spi4((data, offset, length) -> bytes += length, high -> {}).withClock(time -> {});
    }

    Bus i2c() {
        return Bus.i2c((address, data, offset, length) -> bytes += 1 + length, 0x3C)
                .withClock(time -> {});
    }

    long bytes() {
        return bytes;
    }

    /** The bytes for every frame of a workload but the first. */
    long play(Display<?> lcd, Workload workload) {
        for (int frame = 0; frame < workload.frames().size(); frame++) {
            workload.draw(frame, lcd.frame());
            lcd.flush();
            bytes = frame == 0 ? 0 : bytes;
        }
        return bytes;
    }
}
