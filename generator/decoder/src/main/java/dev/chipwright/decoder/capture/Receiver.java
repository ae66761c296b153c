package dev.chipwright.decoder.capture;

import java.util.List;
import java.util.Optional;

/**
 * What a reader must know of the chip to understand a capture.
 *
 * @param addresses the 7-bit I²C addresses that it may have
 * @param controlBytes whether the meaning of an I²C byte depends on where its transaction began
 * @param a0 where an SPI capture holds A0, if that is known
 */
public record Receiver(List<Integer> addresses, boolean controlBytes, Optional<A0Source> a0) {
    public Receiver {
        addresses = List.copyOf(addresses);
    }
}
