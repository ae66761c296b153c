package dev.chipwright.decoder.capture;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** Tells the kinds of capture apart by their first lines, and reads them in one pass. */
public final class Captures {
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_LINES = 50_000;

    private final Traffic traffic;
    private final Format format;
    private long lastMalformed;

    private Captures(Traffic traffic, Format format) {
        this.traffic = traffic;
        this.format = format;
    }

    /** Reads to the end. A line that cannot be read is reported and skipped. */
    public static void read(Reader text, Receiver target, Traffic traffic) throws IOException {
        var lines = new Lines(text);
        List<Line> sample = new ArrayList<>();
        Line line = lines.next();
        for (int size = 0; line != null && size < SAMPLE_CHARACTERS && sample.size() < SAMPLE_LINES; ) {
            sample.add(line);
            size += line.text().length();
            line = lines.next();
        }
        Format format = ExportTable.find(sample)
                .map(table -> table.format(sample, target, traffic))
                .or(() -> SigrokFormat.recognise(sample, target, traffic))
                .or(() -> TraceFormat.recognise(sample, traffic))
                .orElseGet(() -> new PastedFormat(sample, traffic));
        var reading = new Captures(traffic, format);
        sample.forEach(reading::read);
        for (; line != null; line = lines.next()) {
            reading.read(line);
        }
        format.end();
        if (reading.lastMalformed > 0) {
            traffic.note("Lines were skipped. Mend them first, since the other findings may come from their absence.");
        }
    }

    private void read(Line line) {
        try {
            format.read(line);
        } catch (Malformed e) {
            if (line.number() != lastMalformed) {
                lastMalformed = line.number();
                traffic.at(line.number(), Double.NaN);
                traffic.malformed(String.valueOf(e.getMessage()));
            }
        }
    }
}
