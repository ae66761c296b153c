package dev.chipwright.decoder.wave;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample rate as sigrok writes it, such as {@code 1.5 MHz}. */
final class SampleRate {
    private static final Pattern RATE = Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d{1,9})?) ?([kmg]?)(?:hz)?");

    private SampleRate() {}

    static OptionalDouble hertz(String text) {
        Matcher rate = RATE.matcher(text.strip());
        if (!rate.matches()) {
            return OptionalDouble.empty();
        }
        int thousands =
                rate.group(2).isEmpty() ? 0 : 1 + "kmg".indexOf(rate.group(2).toLowerCase(Locale.ROOT));
        double hertz = Double.parseDouble(rate.group(1)) * Math.pow(1000, thousands);
        return hertz > 0 ? OptionalDouble.of(hertz) : OptionalDouble.empty();
    }
}
