package dev.chipwright.runtime.internal.plan;

import dev.chipwright.runtime.internal.definition.Cell;
import dev.chipwright.runtime.internal.link.Link;
import dev.chipwright.runtime.internal.state.Grid;
import org.jspecify.annotations.Nullable;

/** Turns cells that are stored as a {@link Ram} stores them into the bytes that the chip takes. */
public final class CellWriter {
    private static final int BYTE_VALUES = 256;

    private final Link link;
    private final int planes;
    private final int cellBytes;
    private final byte[] line;

    /** For a tall cell, what each value of each plane contributes on the wire. Null where the planes are the wire's. */
    private final long @Nullable [] forwards;

    private final long @Nullable [] backwards;

    public CellWriter(Link link, Grid grid) {
        this.link = link;
        Cell cell = grid.cell();
        planes = Ram.planesOf(cell);
        cellBytes = cell.bytes();
        line = new byte[cellBytes * Math.max(grid.columns(), grid.pages())];
        forwards = packing(cell, false);
        backwards = packing(cell, true);
    }

    private long @Nullable [] packing(Cell cell, boolean reversed) {
        if (cell.height() == 1) {
            return null;
        }
        long[] table = new long[planes * BYTE_VALUES];
        boolean asStored = cellBytes == planes;
        for (int i = 0; i < table.length; i++) {
            int levelBit = planes - 1 - i / BYTE_VALUES;
            for (int row = 0; row < cell.height(); row++) {
                table[i] |= cell.pack(row, (i >> row & 1) << levelBit, reversed);
            }
            asStored &= table[i] == (long) (i % BYTE_VALUES) << (Byte.SIZE * levelBit);
        }
        return asStored ? null : table;
    }

    /** Queues cells that lie {@code step} apart, with the planes of each {@code planeStep} apart. */
    public void write(byte[] from, int offset, int step, int planeStep, int count, boolean reversed) {
        long[] packing = reversed ? backwards : forwards;
        if (packing == null && planes == 1 && step == 1) {
            link.data(from, offset, count);
            return;
        }
        if (packing == null) {
            for (int plane = 0; plane < planes; plane++) {
                int source = offset + plane * planeStep;
                for (int cell = 0; cell < count; cell++) {
                    line[cell * planes + plane] = from[source + cell * step];
                }
            }
        } else {
            for (int cell = 0; cell < count; cell++) {
                long packed = 0;
                for (int plane = 0; plane < planes; plane++) {
                    packed |= packing[plane * BYTE_VALUES + (from[offset + cell * step + plane * planeStep] & 0xFF)];
                }
                for (int i = cellBytes - 1; i >= 0; i--, packed >>>= Byte.SIZE) {
                    line[cell * cellBytes + i] = (byte) packed;
                }
            }
        }
        link.data(line, 0, count * cellBytes);
    }
}
