package dev.chipwright.runtime.graphics;

/** Where a text lies from top to bottom: within a box, or relative to a point. */
public enum VerticalAlign {
    /** The first line starts at the box's top, or at the point. */
    TOP,
    /** The text's middle is the box's middle, or the point. */
    MIDDLE,
    /**
     * The last line's letters stand on the box's bottom edge, or just above the point. Texts in different fonts line up
     * this way. Descenders hang below the edge.
     */
    BASELINE,
    /** The last line ends at the box's bottom, or just above the point. */
    BOTTOM
}
