package dev.chipwright.decoder.capture;

/** Turns the lines of one kind of file into events. */
interface Format {
    /** Reads a line, or throws {@link Malformed}. */
    void read(Line line);

    /** Passes on whatever was held back. */
    void end();
}
