package dev.chipwright.model;

import java.util.List;
import java.util.Optional;

/**
 * The display RAM. A cell is one column of one page of eight rows, with D0 as its lowest-numbered row. It takes
 * {@code bitsPerPixel} bytes, the first with the highest bit of each level, and the pointer advances after the last.
 *
 * @param rows the rows of the picture, without the icon row
 * @param page the register that holds the pointer's page
 * @param column the register that holds the pointer's column
 * @param startLine the register that holds the RAM row scanned first; it wraps at {@code rows}
 * @param bitsReversed when D7 of a byte written or read is the lowest-numbered row
 * @param modes how the pointer advances; the first that matches applies
 */
public record Memory(
        int columns,
        int rows,
        int bitsPerPixel,
        String page,
        String column,
        Optional<String> startLine,
        Optional<Expr> bitsReversed,
        Optional<Icons> icons,
        Optional<Window> window,
        List<Mode> modes,
        About about) {
    /** The icon row: D0 of a page that the pointer never enters by itself. It shows while {@code shownBy} holds. */
    public record Icons(int page, List<Setting> shownBy) {
        public Icons {
            shownBy = List.copyOf(shownBy);
        }
    }

    /** The registers that bound the pointer in modes that are {@code windowed}. */
    public record Window(String firstColumn, String lastColumn, String firstPage, String lastPage) {}

    /**
     * One way for the pointer to advance.
     *
     * @param vertical whether the page moves first, and not the column
     * @param pagesDescend whether the page counts down
     * @param unsure whether {@code atEnd} is a guess, on which a driver must not rely
     */
    public record Mode(
            List<Setting> when,
            boolean vertical,
            End atEnd,
            boolean pagesDescend,
            boolean windowed,
            boolean unsure,
            About about) {
        public Mode {
            when = List.copyOf(when);
        }
    }

    /** After the last cell of a line the pointer stays, returns to the line's first cell, or starts the next line. */
    public enum End {
        STOP,
        WRAP,
        CARRY
    }

    public Memory {
        modes = List.copyOf(modes);
    }

    /** The pages of the picture, without the icon page. */
    public int pages() {
        return (rows + 7) / 8;
    }
}
