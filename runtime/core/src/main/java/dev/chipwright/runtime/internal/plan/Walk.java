package dev.chipwright.runtime.internal.plan;

import dev.chipwright.runtime.internal.state.Grid;
import dev.chipwright.runtime.spi.MemorySpec;
import dev.chipwright.runtime.spi.Setting;
import java.util.List;

/**
 * The order in which one pointer mode visits the cells, and what a driver may assume at the end of a line. A cell's
 * place is its line in the high 16 bits and its position on that line in the low, so places sort in the order of visits.
 */
final class Walk {
    static final int LINE = 1 << 16;

    final MemorySpec.Mode mode;
    final Addressing addressing;

    /** The settings of its mode that also change the picture. It can be used only while the chip has them anyway. */
    final List<Setting> pictureSettings;

    /** Whether a run of data can begin at any cell. */
    final boolean takesRuns;

    final int lines;
    final int lineLength;

    /** Whether data surely runs on from one line into the next. In a window it would begin at the window's edge. */
    final boolean carries;

    private final int pages;
    private final boolean vertical;
    private final boolean descends;

    Walk(Grid grid, MemorySpec.Mode mode, Addressing addressing, List<Setting> pictureSettings) {
        this.mode = mode;
        this.pictureSettings = pictureSettings;
        this.addressing = addressing;
        pages = grid.pages();
        vertical = mode.vertical();
        descends = mode.pagesDescend();
        lines = vertical ? grid.columns() : pages;
        lineLength = vertical ? pages : grid.columns();
        carries = mode.atEnd() == MemorySpec.End.CARRY && !mode.unsure() && !mode.windowed();
        // Where the pointer runs up a window's pages, a jump could move the very edge at which the run must end.
        takesRuns = !(vertical && descends && mode.windowed()) && addressing.reachesEveryCell();
    }

    /** Whether a window in this mode can be filled with one run of data. */
    boolean fillsWindows() {
        return mode.windowed() && mode.atEnd() == MemorySpec.End.CARRY && !mode.unsure();
    }

    /** Higher for the mode that serves better, among those along one axis. */
    int merit() {
        return (carries ? 4 : 0) + (mode.windowed() ? 0 : 2) + (descends ? 0 : 1);
    }

    static int place(int line, int position) {
        return line * LINE + position;
    }

    static int line(int place) {
        return place >>> 16;
    }

    static int position(int place) {
        return place & (LINE - 1);
    }

    /** The page that comes at this turn, or the turn at which this page comes. */
    int turn(int page) {
        return descends ? pages - 1 - page : page;
    }

    long pointerAt(int place) {
        return vertical
                ? Addressing.pointer(turn(position(place)), line(place))
                : Addressing.pointer(turn(line(place)), position(place));
    }

    /** The place that a pointer is at; -1 outside the picture. */
    int placeOf(long pointer) {
        int page = Addressing.page(pointer);
        int column = Addressing.column(pointer);
        if (page >= pages || column >= (vertical ? lines : lineLength)) {
            return -1;
        }
        return vertical ? place(column, turn(page)) : place(turn(page), column);
    }

    /** The cells from one place up to another. */
    int cells(int from, int to) {
        return (line(to) - line(from)) * lineLength + position(to) - position(from);
    }

    /** Whether data that reaches one place can run on to another. */
    boolean reaches(int from, int to) {
        return from <= to && (carries || line(from) == line(to));
    }

    /** The pointer after a run that ends just before this place. */
    long pointerAfter(int end) {
        if (position(end) < lineLength) {
            return pointerAt(end);
        }
        if (mode.atEnd() == MemorySpec.End.STOP) {
            return pointerAt(end - 1);
        }
        return pointerAt(place(mode.atEnd() == MemorySpec.End.WRAP ? line(end) : (line(end) + 1) % lines, 0));
    }

    /** The bits of {@link #pointerAfter} on which a driver must not rely. */
    long unsureBitsAfter(int end) {
        if (position(end) < lineLength) {
            return 0;
        }
        if (mode.unsure() || mode.windowed() || (carries && line(end) == lines - 1)) {
            return -1;
        }
        // A pointer that has stopped counts as past the end until it is addressed again.
        return mode.atEnd() != MemorySpec.End.STOP ? 0 : vertical ? Addressing.pointer(1, 0) : 1;
    }
}
