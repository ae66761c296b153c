package dev.chipwright.runtime.internal.plan;

/**
 * A scroll position, in rows as the pointer addresses them. Within the area, each line of the glass shows the RAM row
 * that lies {@link #shift} rows further on, wrapping at the area's end. Outside it, a line shows its own row.
 */
final class Scroll {
    int top;

    /** The height of the area; 0 where nothing scrolls. */
    int rows;

    int shift;

    Scroll set(int areaTop, int areaRows, int rowsOn) {
        top = areaTop;
        rows = areaRows;
        shift = rows > 0 ? Math.floorMod(rowsOn, rows) : 0;
        return this;
    }

    /** Becomes the same position as seen from the other end of some rows. */
    void turnWithin(int allRows) {
        set(allRows - top - rows, rows, -shift);
    }

    boolean hasAreaOf(Scroll other) {
        return top == other.top && rows == other.rows;
    }

    boolean isSameAs(Scroll other) {
        return hasAreaOf(other) && shift == other.shift;
    }

    int ramRow(int line) {
        if (line < top || line >= top + rows) {
            return line;
        }
        int row = line + shift;
        return row < top + rows ? row : row - rows;
    }
}
