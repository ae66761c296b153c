package dev.chipwright.runtime.internal.plan;

/** Where the picture lies in the RAM, as the pointer addresses it. It is filled anew for each flush. */
public final class Placement {
    /** The RAM column of the picture's left edge, in dots. */
    public int left;

    /** The RAM row of the picture's top while nothing is scrolled. */
    public int topLine;

    /** Whether the chip mirrors the rows as they are written, so that scrolling runs the other way. */
    public boolean rowsMirrored;

    /** Whether the dots of a cell must be packed the other way. */
    public boolean reversed;

    /** Whether the driver itself exchanges the frame's axes. It does so before it flips them. */
    public boolean transposed;

    /** Whether the driver itself flips the picture from left to right. */
    public boolean flipX;

    /** Whether the driver itself flips the picture from top to bottom. */
    public boolean flipY;
}
