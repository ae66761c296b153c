package dev.chipwright.decoder.wave;

import dev.chipwright.decoder.traffic.A0Source;
import java.util.Map;

/**
 * Which channel is which pin.
 *
 * @param a0 how commands are told from data on SPI: MISO stands for a channel of its own here
 * @param strayClocks how many clocks at the start belong to no whole word
 */
record Wiring(Map<Pin, Integer> channels, A0Source a0, int strayClocks) {
    boolean isI2c() {
        return channels.containsKey(Pin.SCL);
    }

    /** The pin's bit among the levels, or 0 if it was not captured. */
    long mask(Pin pin) {
        Integer channel = channels.get(pin);
        return channel == null ? 0 : 1L << channel;
    }
}
