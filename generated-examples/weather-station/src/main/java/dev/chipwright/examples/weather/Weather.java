package dev.chipwright.examples.weather;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the sensors say.
 *
 * @param celsius the temperature of each hour, the latest last
 * @param humidity in percent
 */
record Weather(List<Double> celsius, int humidity) {
    /** Made-up readings for a day that ends at some hour. A real station would ask its sensors here. */
    static Weather sample(int hour) {
        return new Weather(
                IntStream.rangeClosed(hour - 24, hour)
                        .mapToObj(h -> 16 + 6 * Math.sin((h - 9) * Math.PI / 12) + 0.8 * Math.sin(h * 1.3))
                        .toList(),
                64);
    }

    double latest() {
        return celsius.get(celsius.size() - 1);
    }
}
