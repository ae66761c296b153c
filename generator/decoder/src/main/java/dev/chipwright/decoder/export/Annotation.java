package dev.chipwright.decoder.export;

import dev.chipwright.decoder.text.Line;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that sigrok-cli prints, such as {@code 7-23 spi-1: AE}, or that PulseView exports.
 *
 * @param start the first sample, or -1 without sample numbers
 * @param decoder in lower case, like the text
 * @param row the name that PulseView gives to the row of annotations; empty from sigrok-cli
 */
record Annotation(long line, long start, long end, String decoder, String row, String text) {
    private static final Pattern OF_PULSEVIEW = Pattern.compile(
            "\\s*+(\\d{1,18})-(\\d{1,18})\\s++(SPI|I.{0,2}C)( ?[#(]?\\d\\)?)?: ([^:]{1,40}+):",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern HEAD =
            Pattern.compile("\\s*+(?:(\\d{1,18})-(\\d{1,18})\\s++)?((?:spi|i2c)-\\d{1,3}):", Pattern.CASE_INSENSITIVE);

    static @Nullable Annotation of(Line line) {
        Matcher head = HEAD.matcher(line.text());
        if (!line.first() || !head.lookingAt()) {
            return line.first() ? ofPulseView(line) : null;
        }
        boolean numbered = head.group(1) != null;
        return new Annotation(
                line.number(),
                numbered ? Long.parseLong(head.group(1)) : -1,
                numbered ? Long.parseLong(head.group(2)) : -1,
                head.group(3).toLowerCase(Locale.ROOT),
                "",
                line.text().substring(head.end()).strip().toLowerCase(Locale.ROOT));
    }

    private static @Nullable Annotation ofPulseView(Line line) {
        Matcher head = OF_PULSEVIEW.matcher(line.text());
        if (!head.lookingAt()) {
            return null;
        }
        return new Annotation(
                line.number(),
                Long.parseLong(head.group(1)),
                Long.parseLong(head.group(2)),
                (head.group(3).equalsIgnoreCase("spi") ? "spi" : "i2c") + Objects.requireNonNullElse(head.group(4), ""),
                head.group(5).toLowerCase(Locale.ROOT),
                line.text().substring(head.end()).replace("\"", "").strip().toLowerCase(Locale.ROOT));
    }

    boolean isBit() {
        return text.equals("0") || text.equals("1");
    }
}
