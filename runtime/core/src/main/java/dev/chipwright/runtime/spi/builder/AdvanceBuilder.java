package dev.chipwright.runtime.spi.builder;

import dev.chipwright.runtime.spi.MemorySpec;
import dev.chipwright.runtime.spi.Setting;
import java.util.List;

/** Describes one way in which the pointer advances. By default it moves along the columns. */
public final class AdvanceBuilder {
    private final MemorySpec.End atEnd;
    private List<Setting> when = List.of();
    private boolean vertical;
    private boolean pagesDescend;
    private boolean windowed;
    private boolean unsure;

    AdvanceBuilder(MemorySpec.End atEnd) {
        this.atEnd = atEnd;
    }

    /** Gives the settings under which it applies. */
    public AdvanceBuilder when(Setting... settings) {
        when = List.of(settings);
        return this;
    }

    /** Says that the page moves first. */
    public AdvanceBuilder alongPages() {
        vertical = true;
        return this;
    }

    /** Says that the page counts down. */
    public AdvanceBuilder pagesDescend() {
        pagesDescend = true;
        return this;
    }

    /** Says that lines end at the edges of the window. */
    public AdvanceBuilder windowed() {
        windowed = true;
        return this;
    }

    /** Says that what happens at the end of a line is a guess, on which the driver must not rely. */
    public AdvanceBuilder unsure() {
        unsure = true;
        return this;
    }

    MemorySpec.Mode build() {
        return new MemorySpec.Mode(when, vertical, atEnd, pagesDescend, windowed, unsure);
    }
}
