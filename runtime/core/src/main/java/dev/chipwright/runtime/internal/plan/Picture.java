package dev.chipwright.runtime.internal.plan;

import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.runtime.internal.definition.Cell;
import dev.chipwright.runtime.internal.state.Grid;
import java.util.Arrays;

/** A copy of the framebuffer, cut into cells and stored as a {@link Ram} stores them. */
public final class Picture {
    /** The size in dots, as it lies in the RAM. */
    final int dotsAcross;

    final int height;
    final int pages;
    final int planes;
    final int rowsInPage;

    /** The cells, and room to read a whole long at the last of them. */
    final byte[] bytes;

    /** The RAM column of its first cell, and its number of cells from left to right. */
    int left;

    int width;

    private final Cell cell;
    private final int stride;
    private final Framebuffer frame;

    /** The frame at the last {@link #take()}, as the framebuffer lays it out. */
    private final byte[] taken;

    /** A picture of a frame, which covers {@code dotsAcross} by {@code height} dots of the RAM. */
    public Picture(Framebuffer frame, Cell cell, int dotsAcross, int height) {
        this.frame = frame;
        this.cell = cell;
        this.dotsAcross = dotsAcross;
        this.height = height;
        rowsInPage = cell.height();
        planes = Ram.planesOf(cell);
        pages = Grid.cellsFor(height, rowsInPage);
        stride = Grid.cellsFor(dotsAcross + cell.width() - 1, cell.width());
        bytes = new byte[planes * pages * stride + Long.BYTES];
        taken = new byte[frame.byteCount()];
    }

    /** Copies the frame. Whatever is drawn from now on waits for the next flush. */
    public void take() {
        frame.copyTo(taken);
    }

    /** Cuts the frame, as it was taken, into cells. */
    public void cut(Placement place) {
        locate(place);
        boolean asDrawn = !place.transposed && !place.flipX && !place.flipY;
        if (asDrawn && rowsInPage == Byte.SIZE) {
            System.arraycopy(taken, 0, bytes, 0, taken.length);
        } else if (asDrawn && cell.dotBits() == Cell.RGB565 && cell.dots() == 1) {
            int dots = dotsAcross * height;
            for (int dot = 0; dot < dots; dot++) {
                bytes[dot] = taken[2 * dot];
                bytes[dots + dot] = taken[2 * dot + 1];
            }
        } else {
            cutDotByDot(place);
        }
    }

    /** Makes every cell blank, and keeps the frame that was taken. */
    public void blank(Placement place) {
        locate(place);
        Arrays.fill(bytes, (byte) 0);
    }

    private void locate(Placement place) {
        left = place.left / cell.width();
        width = Grid.cellsFor(place.left + dotsAcross, cell.width()) - left;
    }

    private void cutDotByDot(Placement place) {
        Arrays.fill(bytes, (byte) 0);
        for (int y = 0; y < height; y++) {
            int v = place.flipY ? height - 1 - y : y;
            for (int x = 0; x < dotsAcross; x++) {
                int u = place.flipX ? dotsAcross - 1 - x : x;
                int level = place.transposed ? level(v, u, height, dotsAcross) : level(u, v, dotsAcross, height);
                if (level != 0) {
                    put(place.left + x, y, level, place.reversed);
                }
            }
        }
    }

    private int level(int x, int y, int frameWidth, int frameHeight) {
        if (cell.isColour()) {
            int at = 2 * (y * frameWidth + x);
            return (taken[at] & 0xFF) << Byte.SIZE | (taken[at + 1] & 0xFF);
        }
        int level = 0;
        int planeSize = Grid.cellsFor(frameHeight, Byte.SIZE) * frameWidth;
        for (int at = (y >> 3) * frameWidth + x; at < taken.length; at += planeSize) {
            level = level << 1 | (taken[at] >> (y & 7) & 1);
        }
        return level;
    }

    private void put(int ramColumn, int y, int level, boolean reversed) {
        if (rowsInPage > 1) {
            for (int plane = 0; plane < planes; plane++) {
                int bit = level >> (planes - 1 - plane) & 1;
                bytes[offset(plane, y / rowsInPage) + ramColumn - left] |= (byte) (bit << (y % rowsInPage));
            }
            return;
        }
        int column = ramColumn / cell.width();
        long packed = cell.pack(ramColumn - column * cell.width(), level, reversed);
        for (int plane = planes - 1; plane >= 0; plane--, packed >>>= Byte.SIZE) {
            bytes[offset(plane, y) + column - left] |= (byte) packed;
        }
    }

    int offset(int plane, int page) {
        return (plane * pages + page) * stride;
    }
}
