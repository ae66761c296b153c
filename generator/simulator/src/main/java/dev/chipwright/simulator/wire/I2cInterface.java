package dev.chipwright.simulator.wire;

import dev.chipwright.model.Bus;
import dev.chipwright.simulator.chip.Controller;
import java.util.List;

/** I²C: A0 in control bytes, or in the address. */
public final class I2cInterface {
    private static final int CO = 0x80;
    private static final int A0 = 0x40;
    private static final int UNDECIDED = -1;

    private enum Expecting {
        CONTROL,
        ONE_BYTE,
        THE_REST
    }

    private final Lane lane;
    private final List<Integer> addresses;
    private final boolean controlBytes;
    private int own = UNDECIDED;
    private int current;
    private boolean a0;
    private Expecting expecting = Expecting.CONTROL;

    public I2cInterface(Controller controller, Bus bus) {
        this.lane = new Lane(controller, List.of(bus));
        this.addresses = bus.addresses();
        this.controlBytes = bus.framing() == Bus.Framing.CONTROL_BYTE;
    }

    /** Fixes the chip's address. Otherwise the first at which it is written to becomes its own. */
    public void wireTo(int address) {
        own = base(address);
    }

    private int base(int address) {
        return controlBytes ? address : address & ~1;
    }

    /** Returns whether the chip answers. Only then may bytes follow. */
    public boolean start(int address) {
        if (!addresses.contains(address) || (own != UNDECIDED && own != base(address))) {
            return false;
        }
        current = address;
        expecting = controlBytes ? Expecting.CONTROL : Expecting.THE_REST;
        a0 = controlBytes ? a0 : (address & 1) != 0;
        return true;
    }

    public void write(int value) {
        wireTo(current);
        if (expecting == Expecting.CONTROL) {
            if ((value & ~(CO | A0)) != 0) {
                lane.fault("A control byte is not 00, 40, 80 or C0. Each transaction starts with one, and after 80"
                        + " or C0 and one byte comes the next.");
            }
            a0 = (value & A0) != 0;
            expecting = (value & CO) != 0 ? Expecting.ONE_BYTE : Expecting.THE_REST;
        } else {
            expecting = expecting == Expecting.ONE_BYTE ? Expecting.CONTROL : expecting;
            lane.write(a0, value);
        }
    }

    /** With control bytes, the last of them says what is read. */
    public boolean readsData() {
        return a0;
    }

    public int read() {
        return lane.read(a0);
    }

    public void stop() {
        if (expecting == Expecting.ONE_BYTE) {
            lane.fault("A transaction ends after a control byte with Co set, without the byte that it announces.");
        }
        expecting = Expecting.CONTROL;
    }
}
