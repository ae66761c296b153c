package dev.chipwright.runtime.pi;

import static dev.chipwright.runtime.pi.PiWiring.NONE;

import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.bus.OutputPin;
import dev.chipwright.runtime.bus.PortOpener;
import dev.chipwright.runtime.bus.SpiPort;
import dev.chipwright.runtime.internal.link.BusChecks;
import dev.chipwright.runtime.spi.BusSupport;
import dev.chipwright.runtime.spi.BusSupport.Framing;
import dev.chipwright.runtime.spi.BusSupport.Kind;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Opens the devices of a wiring through a library, and gives each failure a cause and a cure. */
record PiOpener(PiWiring wiring, PiLibrary.Loader loader) implements PortOpener {
    /** For a chip whose spec states no limit. */
    private static final long MODEST_CLOCK_HZ = 1_000_000;

    /** The header's SPI bus 0 drives its clock and its data on these, and I²C bus 1 on the next two. */
    private static final Map<Integer, String> SPI_PINS = Map.of(10, "SPI's MOSI", 11, "SPI's clock");

    private static final Map<Integer, String> I2C_PINS = Map.of(2, "I2C's SDA", 3, "I2C's SCL");

    PiOpener {
        Objects.requireNonNull(loader, "library");
    }

    @Override
    public Bus open(Request request) throws IOException {
        checkPinsDiffer();
        wiring.checkDevice();
        if (IntStream.of(wiring.a0, wiring.reset, wiring.backlight).anyMatch(gpio -> gpio != NONE)) {
            DeviceNodes.checkGpio();
        }
        PiLibrary library = loader.load(request);
        Bus bus = wiring.kind == Kind.I2C ? i2c(library, request) : spi(library, request.support());
        if (wiring.reset != NONE) {
            bus = bus.withReset(pin(library, "reset", wiring.reset, true));
        }
        if (wiring.backlight != NONE) {
            bus = bus.withBacklight(pin(library, "the backlight", wiring.backlight, false));
        }
        return bus;
    }

    private void checkPinsDiffer() {
        Map<Integer, String> taken = new HashMap<>();
        if (wiring.bus == (wiring.kind == Kind.I2C ? 1 : 0)) {
            taken.putAll(wiring.kind == Kind.I2C ? I2C_PINS : SPI_PINS);
        }
        take(taken, wiring.a0, "A0");
        take(taken, wiring.reset, "reset");
        take(taken, wiring.backlight, "the backlight");
    }

    private static void take(Map<Integer, String> taken, int gpio, String role) {
        String other = gpio == NONE ? null : taken.put(gpio, role);
        if (other != null) {
            throw new IllegalArgumentException("GPIO " + gpio + " cannot serve both " + other + " and " + role + ".");
        }
    }

    private Bus spi(PiLibrary library, BusSupport support) throws IOException {
        long limit = Math.min(support.maxClockHz().orElse(MODEST_CLOCK_HZ), Integer.MAX_VALUE);
        SpiPort spi = library.spi(wiring.bus, wiring.target, wiring.clockHz == NONE ? (int) limit : wiring.clockHz);
        OptionalInt bufferSize = DeviceNodes.spiBufferSize();
        if (bufferSize.isPresent()) {
            spi = spi.withMaxTransferSize(bufferSize.getAsInt());
        }
        return wiring.kind == Kind.SPI3 ? Bus.spi3(spi) : Bus.spi4(spi, pin(library, "A0", wiring.a0, false));
    }

    private Bus i2c(PiLibrary library, Request request) throws IOException {
        BusSupport support = request.support();
        if (wiring.target == NONE && support.addresses().isEmpty()) {
            throw new IllegalArgumentException(
                    "The " + request.chipName() + "'s spec lists no I2C address, so the wiring must give one.");
        }
        int address = wiring.target == NONE ? Collections.min(support.addresses()) : wiring.target;
        BusChecks.checkAddress(request.chipName(), support, address);
        List<Integer> addresses =
                support.framing() == Framing.ADDRESS_BIT ? List.of(address & ~1, address | 1) : List.of(address);
        return Bus.i2c(new AnsweringI2c(library.i2c(wiring.bus, addresses), wiring.bus), address);
    }

    private static OutputPin pin(PiLibrary library, String role, int gpio, boolean high) throws IOException {
        try {
            return library.pin(gpio, high);
        } catch (RuntimeException e) {
            throw new IOException(
                    "GPIO " + gpio + " cannot be opened for " + role + " (" + PiLibrary.describe(e) + "). Check that "
                            + gpio + " is the pin's GPIO number and not its place on the header, and see with"
                            + " 'gpioinfo' whether another program or an overlay holds it.",
                    e);
        }
    }
}
