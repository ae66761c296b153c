package dev.chipwright.decoder.capture;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that sigrok-cli prints, such as {@code 7-23 spi-1: AE}.
 *
 * @param start the first sample, or -1 without sample numbers
 * @param decoder in lower case, like the text
 */
record Annotation(long line, long start, long end, String decoder, String text) {
    private static final Pattern HEAD =
            Pattern.compile("\\s*+(?:(\\d{1,18})-(\\d{1,18})\\s++)?((?:spi|i2c)-\\d{1,3}):", Pattern.CASE_INSENSITIVE);

    static @Nullable Annotation of(Line line) {
        Matcher head = HEAD.matcher(line.text());
        if (!line.first() || !head.lookingAt()) {
            return null;
        }
        boolean numbered = head.group(1) != null;
        return new Annotation(
                line.number(),
                numbered ? Long.parseLong(head.group(1)) : -1,
                numbered ? Long.parseLong(head.group(2)) : -1,
                head.group(3).toLowerCase(Locale.ROOT),
                line.text().substring(head.end()).strip().toLowerCase(Locale.ROOT));
    }

    boolean isBit() {
        return text.equals("0") || text.equals("1");
    }
}
