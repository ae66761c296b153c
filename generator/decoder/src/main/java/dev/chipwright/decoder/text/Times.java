package dev.chipwright.decoder.text;

import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Reads the times of an export: seconds, or timestamps, which count from the first. */
public final class Times {
    private @Nullable OffsetDateTime epoch;

    public double seconds(String cell) {
        try {
            if (cell.indexOf('T') < 0) {
                double seconds = Double.parseDouble(cell.replace(',', '.').replace('\u2212', '-'));
                if (Double.isFinite(seconds)) {
                    return seconds;
                }
                throw new Malformed(cell, "is not a time in seconds");
            }
            OffsetDateTime stamp = OffsetDateTime.parse(cell);
            epoch = epoch == null ? stamp : epoch;
            return ChronoUnit.NANOS.between(epoch, stamp) / 1e9;
        } catch (NumberFormatException | DateTimeParseException | ArithmeticException e) {
            throw new Malformed(cell, "is not a time in seconds");
        }
    }
}
