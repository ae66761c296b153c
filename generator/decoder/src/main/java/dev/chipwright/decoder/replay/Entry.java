package dev.chipwright.decoder.replay;

import java.util.List;

/**
 * A line of the listing.
 *
 * @param time in seconds, or NaN where the capture has none
 * @param bytes in hex; empty for an event such as a wait
 * @param meaning the fields in words and units
 */
record Entry(long line, double time, String bytes, String name, List<Field> fields, String meaning) {
    /** A register, or a slice such as {@code X[7:4]}, as the bytes give it. */
    record Field(String name, int value) {}
}
