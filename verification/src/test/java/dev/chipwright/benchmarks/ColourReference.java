package dev.chipwright.benchmarks;

import static dev.chipwright.benchmarks.ColourWorkload.HEIGHT;
import static dev.chipwright.benchmarks.ColourWorkload.WIDTH;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A model of the driver that the colour baseline describes, for animations that have no recorded figure. It tries every
 * split into bands of rows. It scrolls the whole screen where that leaves fewer rows to repair and is cheaper.
 */
final class ColourReference {
    private static final int ROW_BYTES = 2 * WIDTH;

    private ColourReference() {}

    static long cost(ColourWorkload workload, int changeOfA0) {
        long total = 0;
        int start = 0;
        for (int i = 1; i < workload.frames().size(); i++) {
            byte[] shown = workload.frames().get(i - 1);
            byte[] wanted = workload.frames().get(i);
            long still = bands(changes(shown, wanted, start, 0), changeOfA0);
            int up = likeliestScroll(shown, wanted);
            long scrolled = up == 0
                    ? Long.MAX_VALUE
                    : 3 + 2L * changeOfA0 + bands(changes(shown, wanted, start + up, up), changeOfA0);
            start += scrolled < still ? up : 0;
            total += Math.min(still, scrolled);
        }
        return total;
    }

    private static int likeliestScroll(byte[] shown, byte[] wanted) {
        int[] before = rowHashes(shown);
        int[] after = rowHashes(wanted);
        int best = 0;
        int most = -1;
        for (int up = 0; up < HEIGHT; up++) {
            int same = 0;
            for (int y = 0; y < HEIGHT; y++) {
                same += after[y] == before[(y + up) % HEIGHT] ? 1 : 0;
            }
            best = same > most ? up : best;
            most = Math.max(most, same);
        }
        return best;
    }

    private static int[] rowHashes(byte[] frame) {
        return IntStream.range(0, HEIGHT)
                .map(y -> Arrays.hashCode(Arrays.copyOfRange(frame, y * ROW_BYTES, (y + 1) * ROW_BYTES)))
                .toArray();
    }

    /** The changed columns of each RAM row, with the picture's top at a RAM row after it has moved up. */
    private static BitSet[] changes(byte[] shown, byte[] wanted, int top, int up) {
        BitSet[] rows = new BitSet[HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            BitSet row = new BitSet();
            for (int i = 0; i < ROW_BYTES; i++) {
                if (wanted[y * ROW_BYTES + i] != shown[(y + up) % HEIGHT * ROW_BYTES + i]) {
                    row.set(i / 2);
                }
            }
            rows[(top + y) % HEIGHT] = row;
        }
        return rows;
    }

    private static long bands(BitSet[] rows, int changeOfA0) {
        long band = 5 + 2L * changeOfA0;
        long window = 6 + 4L * changeOfA0;
        long[] best = new long[HEIGHT + 1];
        for (int end = 1; end <= HEIGHT; end++) {
            best[end] = rows[end - 1].isEmpty() ? best[end - 1] : Long.MAX_VALUE;
            BitSet columns = new BitSet();
            for (int top = end - 1; top >= 0 && !rows[end - 1].isEmpty(); top--) {
                columns.or(rows[top]);
                long column = 2L * (end - top);
                long cost = band + window + column * columns.cardinality();
                int gap = columns.nextClearBit(columns.nextSetBit(0));
                for (int next = columns.nextSetBit(gap); next >= 0; next = columns.nextSetBit(gap)) {
                    cost += Math.min(window, column * (next - gap));
                    gap = columns.nextClearBit(next);
                }
                best[end] = Math.min(best[end], best[top] + cost);
            }
        }
        return best[HEIGHT];
    }
}
