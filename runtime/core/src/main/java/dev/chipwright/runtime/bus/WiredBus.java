package dev.chipwright.runtime.bus;

import static java.util.Objects.requireNonNull;

import dev.chipwright.runtime.internal.wiring.Wiring;
import dev.chipwright.runtime.spi.BusSupport.Kind;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Bus}: a part, and the bus to which that part was added. */
final class WiredBus implements Bus, Wiring {
    private final Kind kind;
    private final int address;
    private final Part place;
    private final Object added;
    private final @Nullable WiredBus rest;

    private WiredBus(Kind kind, int address, Part place, Object added, @Nullable WiredBus rest) {
        this.kind = kind;
        this.address = address;
        this.place = place;
        this.added = added;
        this.rest = rest;
    }

    static WiredBus of(Kind kind, Object port, String name) {
        return new WiredBus(requireNonNull(kind, "kind"), 0, Part.PORT, requireNonNull(port, name), null);
    }

    static WiredBus ofI2c(I2cPort i2c, int address) {
        return new WiredBus(Kind.I2C, address, Part.PORT, requireNonNull(i2c, "i2c"), null);
    }

    /** This bus with one more part, which hides any earlier one in that place. */
    WiredBus with(Part where, Object part, String name) {
        return new WiredBus(kind, address, where, requireNonNull(part, name), this);
    }

    @Override
    public Bus withReset(OutputPin reset) {
        return with(Part.RESET, reset, "reset");
    }

    @Override
    public Bus withBacklight(OutputPin backlight) {
        return with(Part.BACKLIGHT, backlight, "backlight");
    }

    @Override
    public Bus withClock(Clock clock) {
        return with(Part.CLOCK, clock, "clock");
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public int address() {
        return address;
    }

    @Override
    public <T> Optional<T> part(Part wanted, Class<T> type) {
        if (place == wanted) {
            return Optional.of(added).filter(type::isInstance).map(type::cast);
        }
        return rest == null ? Optional.empty() : rest.part(wanted, type);
    }

    @Override
    public String toString() {
        return kind.label() + (part(Part.RESET, OutputPin.class).isEmpty() ? " bus" : " bus with a reset pin");
    }
}
