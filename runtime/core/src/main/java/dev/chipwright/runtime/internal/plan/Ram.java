package dev.chipwright.runtime.internal.plan;

import dev.chipwright.runtime.internal.definition.Cell;
import dev.chipwright.runtime.internal.state.Grid;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The content of a chip's RAM. Whatever its form on the wire, a cell is stored as one byte in each of some planes, so
 * that eight cells are compared at a time. The planes of a cell that is one row high are its bytes on the wire. A taller
 * cell has a plane for each bit of the level, with its top row in bit 0, so that it can be moved by any number of rows.
 */
final class Ram {
    static final long EACH_BYTE = 0x0101010101010101L;
    private static final long LOW_SEVEN = 0x7F * EACH_BYTE;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final int planes;
    final int pages;
    final byte[] bytes;
    private final int rowsInPage;
    private final int stride;

    Ram(Grid grid) {
        planes = planesOf(grid.cell());
        pages = grid.pages();
        rowsInPage = grid.cell().height();
        stride = (grid.columns() + 7) & ~7;
        bytes = new byte[planes * pages * stride + Long.BYTES];
    }

    static int planesOf(Cell cell) {
        return cell.height() > 1 ? cell.dotBits() : cell.bytes();
    }

    /** The top bit of each byte of a long that is not 0. */
    static long nonZeroBytes(long word) {
        return (((word & LOW_SEVEN) + LOW_SEVEN) | word) & ~LOW_SEVEN;
    }

    /** Eight cells of one plane, the first in the lowest byte. */
    static long word(byte[] from, int offset) {
        return (long) LONGS.get(from, offset);
    }

    /** The bytes of such a word that lie within a line, of which {@code cells} are left. */
    static long firstCells(int cells) {
        return cells >= Long.BYTES ? -1 : (1L << (Byte.SIZE * cells)) - 1;
    }

    int offset(int plane, int page) {
        return (plane * pages + page) * stride;
    }

    void copyFrom(Ram other) {
        System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
    }

    void clear() {
        Arrays.fill(bytes, (byte) 0);
    }

    /** Draws each row of a picture at the RAM row that is given for it. What the picture does not cover stays. */
    void draw(Picture picture, int[] ramRows) {
        for (int from = 0; from < picture.height; ) {
            int to = ramRows[from];
            int fromBit = from % rowsInPage;
            int toBit = to % rowsInPage;
            int most = Math.min(picture.height - from, rowsInPage - Math.max(fromBit, toBit));
            int count = 1;
            while (count < most && ramRows[from + count] == to + count) {
                count++;
            }
            for (int plane = 0; plane < planes; plane++) {
                int source = picture.offset(plane, from / rowsInPage);
                int target = offset(plane, to / rowsInPage) + picture.left;
                if (count == rowsInPage) {
                    System.arraycopy(picture.bytes, source, bytes, target, picture.width);
                } else {
                    drawRows(picture, source, target, toBit - fromBit, ((1 << count) - 1) << toBit);
                }
            }
            from += count;
        }
    }

    /** Copies the rows that lie in one page of the picture and in one page of the RAM. */
    private void drawRows(Picture picture, int source, int target, int shift, int rowMask) {
        for (int x = 0; x < picture.width; x += Long.BYTES) {
            long mask = rowMask * EACH_BYTE & firstCells(picture.width - x);
            long rows = Long.rotateLeft(word(picture.bytes, source + x), shift);
            LONGS.set(bytes, target + x, (word(bytes, target + x) & ~mask) | (rows & mask));
        }
    }
}
