package dev.chipwright.runtime.internal.plan;

import java.util.Arrays;

/**
 * Suggests scroll positions at which fewer rows of a picture would need repair. It reduces each row to a hash, and
 * looks for a distance at which changed rows of the new picture equal rows of the one that is shown. A picture in which
 * no rows moved gets no suggestion, so a still picture never jumps.
 *
 * <p>Where the chip can keep rows fixed, it also suggests the stretch of rows that moved as the scroll area. To change
 * the area of a picture that is already scrolled means to write part of it again. That is put off until the old area has
 * cost as many rows as the change will.
 */
final class RowMatcher {
    private static final int DISTANCES = 2;
    private static final int SUGGESTIONS = DISTANCES + 1;
    private static final double SHARE_THAT_MOVES = 0.9;
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final Picture picture;
    private final ScrollRegisters registers;
    private final int height;
    private final int ramRows;
    private final Scroll[] suggestions = new Scroll[SUGGESTIONS];

    /** For each distance, from {@code -height} on, how many changed rows are found that far away. */
    private final int[] votes;

    private int[] shown;
    private int[] wanted;
    private int found;

    /** The rows that were repaired so far only because the scroll area was not the best one. */
    private int rowsLost;

    private boolean overdue;

    /** The stretch that {@link #findStretch} found, from its first row to the row after its last. */
    private int stretchFrom;

    private int stretchTo;

    RowMatcher(Picture picture, ScrollRegisters registers, int ramRows) {
        this.picture = picture;
        this.registers = registers;
        this.ramRows = ramRows;
        height = picture.height;
        votes = new int[2 * height];
        shown = new int[height];
        wanted = new int[height];
        Arrays.setAll(suggestions, i -> new Scroll());
    }

    /** Takes the picture as the next one. The one before it counts as shown. */
    void advance() {
        int[] old = shown;
        shown = wanted;
        wanted = old;
        long rowBits = picture.rowsInPage == 1 ? -1 : Ram.EACH_BYTE;
        for (int row = 0; row < height; row++) {
            int bit = row % picture.rowsInPage;
            long hash = 0;
            for (int plane = 0; plane < picture.planes; plane++) {
                int offset = picture.offset(plane, row / picture.rowsInPage);
                for (int x = 0; x < picture.width; x += Long.BYTES) {
                    long cells =
                            Ram.word(picture.bytes, offset + x) >>> bit & rowBits & Ram.firstCells(picture.width - x);
                    hash = (Long.rotateLeft(hash, 29) ^ cells) * MIX;
                }
            }
            wanted[row] = Long.hashCode(hash);
        }
    }

    /** Returns how many positions it suggests in place of the present one, for a picture with its top at a line. */
    int search(Scroll present, int topLine) {
        found = 0;
        overdue = false;
        vote();
        for (int rank = 0; rank < DISTANCES; rank++) {
            int distance = takeMostVoted();
            if (distance != 0) {
                suggestFor(distance, present, topLine, rank == 0 && registers.canChooseArea());
            }
        }
        return found;
    }

    Scroll suggestion(int rank) {
        return suggestions[rank];
    }

    /** Whether the first suggestion should be taken even if it is not the cheapest for this picture. */
    boolean isOverdue() {
        return overdue;
    }

    private void vote() {
        Arrays.fill(votes, 0);
        for (int row = 0; row < height; row++) {
            int hash = wanted[row];
            if (hash != shown[row]) {
                for (int from = 0; from < height; from++) {
                    votes[height + from - row] += shown[from] == hash ? 1 : 0;
                }
            }
        }
    }

    /** The distance with the most votes, and of equals the shortest; 0 if none has any. */
    private int takeMostVoted() {
        int best = 0;
        for (int distance = 1; distance < height; distance++) {
            best = votes[height + distance] > votes[height + best] ? distance : best;
            best = votes[height - distance] > votes[height + best] ? -distance : best;
        }
        votes[height + best] = 0;
        return best;
    }

    /** Adds the suggestions for rows that moved up by a distance. */
    private void suggestFor(int distance, Scroll present, int topLine, boolean mayChooseArea) {
        boolean allScrolls = present.rows == ramRows;
        int from = allScrolls ? 0 : Math.max(0, present.top - topLine);
        int to = allScrolls ? height : Math.min(height, present.top + present.rows - topLine);
        int saved = Math.max(0, rowsSaved(distance, from, to));
        if (mayChooseArea) {
            findStretch(distance);
            int byAll = rowsSaved(distance, 0, height);
            int byStretch = movesAsAWhole(distance) ? rowsSaved(distance, stretchFrom, stretchTo) : 0;
            if (byStretch > Math.max(saved, byAll)) {
                suggestArea(topLine + stretchFrom, stretchTo - stretchFrom, distance, present, byStretch - saved);
            } else if (byAll > saved) {
                suggestArea(registers.firstRow(), ramRows, distance, present, byAll - saved);
            }
        }
        if (saved > 0) {
            suggestions[found++].set(present.top, present.rows, present.shift + distance);
        }
    }

    /** Adds another area, which would save some more rows, unless the present one is still the cheaper to keep. */
    private void suggestArea(int top, int rows, int distance, Scroll present, int moreSaved) {
        // The present area wraps in two parts. If the new one mostly lies in it, the larger part can stay where it is.
        boolean overlaps = Math.min(top + rows, present.top + present.rows) - Math.max(top, present.top) > rows / 2;
        int kept = present.shift <= present.rows / 2 ? present.shift : present.shift - present.rows;
        int misplaced = overlaps || kept == 0 ? Math.abs(kept) : present.rows;
        rowsLost += moreSaved;
        if (rowsLost >= misplaced) {
            overdue = misplaced > 0;
            rowsLost = 0;
            suggestions[found++].set(top, rows, distance + (overlaps ? kept : 0));
        }
    }

    /**
     * Whether the stretch has really scrolled. A highlight that moves over a menu matches in some rows too, but to scroll
     * for it would make the menu's text jump.
     */
    private boolean movesAsAWhole(int distance) {
        int staying = stretchTo - stretchFrom - Math.abs(distance);
        int arriving = 0;
        for (int i = 0, row = Math.max(stretchFrom, stretchFrom - distance); i < staying; i++, row++) {
            arriving += shown[row + distance] == wanted[row] ? 1 : 0;
        }
        return staying >= Math.abs(distance) && arriving >= SHARE_THAT_MOVES * staying;
    }

    /** How many fewer rows need repair if the rows between two move up by a distance. */
    private int rowsSaved(int distance, int from, int to) {
        int saved = 0;
        for (int row = from; row < to; row++) {
            boolean arrives = row + distance >= from && row + distance < to && shown[row + distance] == wanted[row];
            saved += (arrives ? 1 : 0) - (shown[row] == wanted[row] ? 1 : 0);
        }
        return saved;
    }

    /** Finds the stretch of rows that gains most by moving, with the rows that it moves from. */
    private void findStretch(int distance) {
        int first = Math.max(0, -distance);
        int end = Math.min(height, height - distance);
        int bestGain = 0;
        int from = first;
        int to = first;
        for (int row = first, start = first, gain = 0; row < end; row++) {
            gain += (shown[row + distance] == wanted[row] ? 1 : 0) - (shown[row] == wanted[row] ? 1 : 0);
            if (gain < 0) {
                gain = 0;
                start = row + 1;
            } else if (gain > bestGain || (gain == bestGain && start == from)) {
                // Rows that gain nothing now, such as blank ones, are taken in: later pictures may move through them.
                bestGain = gain;
                from = start;
                to = row + 1;
            }
        }
        stretchFrom = Math.min(from, from + distance);
        stretchTo = Math.max(to, to + distance);
    }
}
