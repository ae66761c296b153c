package dev.chipwright.runtime.pi;

import dev.chipwright.runtime.bus.Bus;
import dev.chipwright.runtime.spi.BusSupport.Kind;
import java.io.IOException;
import java.util.Locale;

/**
 * Where a display is connected to a Raspberry Pi. An adapter makes a bus of it:
 *
 * <pre>{@code
 * Bus bus = DiozeroPorts.bus(PiWiring.spi().withBacklight(18));
 * }</pre>
 *
 * <p>A wiring is immutable. Pins have their GPIO numbers, not their places on the header.
 */
public final class PiWiring {
    static final int NONE = -1;

    private static final int USUAL_A0 = 24;
    private static final int USUAL_RESET = 25;

    final Kind kind;
    final int bus;

    /** The chip select on SPI, and the address on I²C. */
    final int target;

    final int a0;
    final int reset;
    final int backlight;
    final int clockHz;

    private PiWiring(Kind kind, int bus, int target, int a0, int reset, int backlight, int clockHz) {
        this.kind = kind;
        this.bus = bus;
        this.target = target;
        this.a0 = a0;
        this.reset = reset;
        this.backlight = backlight;
        this.clockHz = clockHz;
    }

    /** 4-line SPI on bus 0 with chip select 0, A0 on GPIO 24 and reset on GPIO 25, at the chip's highest clock rate. */
    public static PiWiring spi() {
        return new PiWiring(Kind.SPI4, 0, 0, USUAL_A0, USUAL_RESET, NONE, NONE);
    }

    /** 3-line SPI, wired as {@link #spi()} is but without A0. */
    public static PiWiring spi3() {
        return new PiWiring(Kind.SPI3, 0, 0, NONE, USUAL_RESET, NONE, NONE);
    }

    /** I²C on bus 1 at the chip's lowest address, without a reset pin. */
    public static PiWiring i2c() {
        return new PiWiring(Kind.I2C, 1, NONE, NONE, NONE, NONE, NONE);
    }

    /** This wiring on another SPI or I²C bus. */
    public PiWiring withBus(int number) {
        return new PiWiring(kind, atLeast(0, number, "bus number"), target, a0, reset, backlight, clockHz);
    }

    /** This SPI wiring with another chip select: 1 for CE1. */
    public PiWiring withChipSelect(int number) {
        require(kind != Kind.I2C, "chip select");
        return new PiWiring(kind, bus, atLeast(0, number, "chip select"), a0, reset, backlight, clockHz);
    }

    /** This I²C wiring with another 7-bit address. */
    public PiWiring withAddress(int address) {
        require(kind == Kind.I2C, "address");
        return new PiWiring(kind, bus, atLeast(0, address, "address"), a0, reset, backlight, clockHz);
    }

    /** This 4-line SPI wiring with A0 (also called D/C or RS) on another GPIO. */
    public PiWiring withA0(int gpio) {
        require(kind == Kind.SPI4, "A0 pin");
        return new PiWiring(kind, bus, target, gpio(gpio), reset, backlight, clockHz);
    }

    /** This wiring with the chip's reset input on that GPIO. */
    public PiWiring withReset(int gpio) {
        return new PiWiring(kind, bus, target, a0, gpio(gpio), backlight, clockHz);
    }

    /** This wiring for a module whose reset input is not connected to a GPIO. */
    public PiWiring withoutReset() {
        return new PiWiring(kind, bus, target, a0, NONE, backlight, clockHz);
    }

    /** This wiring with a GPIO that is high while the display is open, for the module's backlight input. */
    public PiWiring withBacklight(int gpio) {
        return new PiWiring(kind, bus, target, a0, reset, gpio(gpio), clockHz);
    }

    /** This SPI wiring with a clock rate of its own, for wires that are too long for the chip's highest. */
    public PiWiring withClockHz(int hertz) {
        require(kind != Kind.I2C, "clock rate to set: the Pi's config.txt sets it");
        return new PiWiring(kind, bus, target, a0, reset, backlight, atLeast(1, hertz, "clock rate"));
    }

    /**
     * Checks that the SPI or I²C device exists and that this user may open it.
     *
     * @throws IOException with the cause and the cure
     */
    public void checkDevice() throws IOException {
        if (kind == Kind.I2C) {
            DeviceNodes.checkI2c(bus);
        } else {
            DeviceNodes.checkSpi(bus, target);
        }
    }

    /** For adapters: a bus whose ports that library opens together with the display. */
    public Bus through(PiLibrary.Loader library) {
        return Bus.onDemand(kind, new PiOpener(this, library));
    }

    private void require(boolean has, String what) {
        if (!has) {
            throw new IllegalArgumentException(kind.label() + " has no " + what + ".");
        }
    }

    private static int gpio(int number) {
        return atLeast(0, number, "GPIO number");
    }

    private static int atLeast(int least, int value, String what) {
        if (value < least) {
            throw new IllegalArgumentException("The " + what + " must be at least " + least + ", not " + value + ".");
        }
        return value;
    }

    @Override
    public String toString() {
        String device = kind == Kind.I2C
                ? "/dev/i2c-" + bus + (target == NONE ? "" : String.format(Locale.ROOT, " at 0x%02X", target))
                : "/dev/spidev" + bus + "." + target;
        return kind.label() + " on " + device + pin("A0", a0) + pin("reset", reset) + pin("backlight", backlight);
    }

    private static String pin(String name, int gpio) {
        return gpio == NONE ? "" : ", " + name + " on GPIO " + gpio;
    }
}
