package dev.chipwright.cli.tune;

/**
 * One screen of the tuning.
 *
 * @param hint what to look for on the glass, and what to do about it
 */
record TuningStep(String title, Knob knob, Sight sight, String hint) {
    /** What the glass must show for a step to be judged. */
    enum Sight {
        /** Text over the whole panel, some of which shows wherever in the matrix the glass lies. */
        TEXT,
        /** The test card, whose edges count. */
        EDGES,
        /** The test card as a whole. */
        CARD
    }
}
