package dev.chipwright.decoder.traffic;

import dev.chipwright.model.BusKind;

/** Finds the fastest clock of a capture. Words are measured in groups, which evens out the error of sampling. */
public final class ClockMeter {
    private static final int GROUP = 16;

    private final double resolution;
    private double periods;
    private double seconds;
    private int words;
    private long line;
    private double fastest;
    private double fastestAtLeast;
    private long fastestLine;

    /** A time may be wrong by {@code resolution} seconds. */
    public ClockMeter(double resolution) {
        this.resolution = resolution;
    }

    /** So many periods of the clock took so long. */
    public void add(long atLine, double clockPeriods, double duration) {
        if (duration > 0) {
            line = words == 0 ? atLine : line;
            periods += clockPeriods;
            seconds += duration;
            if (++words == GROUP) {
                closeGroup();
            }
        }
    }

    private void closeGroup() {
        double atLeast = periods / (seconds + resolution);
        // Groups that differ only by sampling count as one, so that the first of them is named.
        if (atLeast > fastestAtLeast * 1.02) {
            fastestAtLeast = atLeast;
            fastest = periods / seconds;
            fastestLine = line;
        }
        periods = 0;
        seconds = 0;
        words = 0;
    }

    public void report(BusKind bus, Traffic traffic) {
        if (words > 0 && (fastestLine == 0 || words > GROUP / 2)) {
            closeGroup();
        }
        if (fastestLine > 0) {
            traffic.at(fastestLine, Double.NaN);
            traffic.clock(bus, fastest, fastestAtLeast);
        }
    }
}
