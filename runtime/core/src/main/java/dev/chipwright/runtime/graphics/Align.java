package dev.chipwright.runtime.graphics;

/** Where each line of a text lies from left to right: within a box, or relative to a point. */
public enum Align {
    /** A line starts at the box's left edge, or at the point. */
    LEFT,
    /** A line's middle is the box's middle, or the point. */
    CENTRE,
    /** A line ends at the box's right edge, or just before the point. */
    RIGHT
}
