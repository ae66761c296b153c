package dev.chipwright.decoder.text;

/** Turns the lines of one kind of file into events. */
public interface Format {
    /** Reads a line, or throws {@link Malformed}. */
    void read(Line line);

    /** Passes on whatever was held back. */
    void end();
}
