package dev.chipwright.decoder.replay;

import java.io.IOException;
import java.io.Writer;

/** Writes the listing while it grows, and then the outcome. */
public abstract sealed class Report permits TextReport, JsonReport {
    Report() {}

    /** Everything but the glass, which a terminal may draw better. */
    public static Report text(Writer out) {
        return new TextReport(out);
    }

    public static Report json(Writer out) throws IOException {
        return new JsonReport(out);
    }

    abstract void add(Entry entry) throws IOException;

    abstract void finish(Outcome outcome) throws IOException;
}
