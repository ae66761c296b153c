package dev.chipwright.runtime.spi.builder;

import dev.chipwright.runtime.internal.definition.Cell;
import dev.chipwright.runtime.spi.Setting;
import java.util.List;

/** Describes what one position of the pointer holds. By default its dots follow each other from the highest bits. */
public final class CellBuilder {
    private final int width;
    private final int height;
    private final int dotBits;
    private List<Setting> when = List.of();
    private boolean planes;
    private boolean firstDotHigh = true;

    CellBuilder(int width, int height, int dotBits) {
        this.width = width;
        this.height = height;
        this.dotBits = dotBits;
    }

    /** Gives the settings under which the chip has this cell. */
    public CellBuilder when(Setting... settings) {
        when = List.of(settings);
        return this;
    }

    /** Says that a byte is sent for each bit of the level, the highest first. */
    public CellBuilder inPlanes() {
        planes = true;
        return this;
    }

    /** Says that the left or top dot lies in the lowest bits. */
    public CellBuilder firstDotLow() {
        firstDotHigh = false;
        return this;
    }

    Cell build() {
        return new Cell(when, width, height, dotBits, planes, firstDotHigh);
    }
}
