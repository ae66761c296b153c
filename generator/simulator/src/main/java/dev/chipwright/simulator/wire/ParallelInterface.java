package dev.chipwright.simulator.wire;

import dev.chipwright.model.BusKind;
import dev.chipwright.runtime.bus.OutputPin;
import dev.chipwright.runtime.bus.ParallelPort;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;

/** The data lines and strobes of the 8080 and 6800 buses. */
final class ParallelInterface implements ParallelPort {
    private static final int FLOATING = -1;

    private final Pins pins;
    private final byte[] one = new byte[1];
    private int fromHost = FLOATING;
    private int fromChip = FLOATING;
    private boolean wr = true;
    private boolean rd = true;
    private boolean e;
    private boolean rw;

    ParallelInterface(Pins pins) {
        this.pins = pins;
    }

    OutputPin wr() {
        Lane lane = pins.lane(BusKind.PARALLEL_8080);
        return high -> {
            if (high && !wr) {
                latch(lane);
            }
            wr = high;
        };
    }

    OutputPin rd() {
        Lane lane = pins.lane(BusKind.PARALLEL_8080);
        return high -> {
            if (high != rd) {
                fromChip = high ? FLOATING : fetch(lane);
            }
            rd = high;
        };
    }

    OutputPin e() {
        Lane lane = pins.lane(BusKind.PARALLEL_6800);
        return high -> {
            if (high != e) {
                if (!high && !rw) {
                    latch(lane);
                }
                fromChip = high && rw ? fetch(lane) : FLOATING;
            }
            e = high;
        };
    }

    OutputPin rw() {
        pins.bus(BusKind.PARALLEL_6800);
        return high -> {
            if (high != rw && e) {
                fault("R/W changes while E is high.");
            }
            rw = high;
        };
    }

    private void latch(Lane lane) {
        if (fromHost == FLOATING) {
            fault("A write strobe comes while nothing drives the data lines.");
        } else {
            one[0] = (byte) fromHost;
            pins.write(lane, one, 0, 1);
        }
    }

    private int fetch(Lane lane) {
        if (fromHost != FLOATING) {
            fault("A read strobe comes while the host drives the data lines.");
        }
        pins.read(lane, one, 0, 1);
        return one[0] & 0xFF;
    }

    @Override
    public void write(int value) {
        if (value < 0 || value > 0xFF) {
            throw new IllegalArgumentException(value + " does not fit on eight data lines.");
        }
        if (fromChip != FLOATING) {
            fault("The host drives the data lines while the chip does.");
        }
        fromHost = value;
    }

    @Override
    public boolean canRead() {
        return true;
    }

    @Override
    public void release() {
        fromHost = FLOATING;
    }

    @Override
    public int read() {
        if (fromChip == FLOATING) {
            fault("The data lines are sampled outside a read strobe.");
        }
        return fromChip & 0xFF;
    }

    @Override
    public int transferCost() {
        return pins.transferCost();
    }

    private void fault(String message) {
        pins.controller().report(Severity.ERROR, Kind.FRAMING, message);
    }
}
