package dev.chipwright.decoder.capture;

import dev.chipwright.decoder.source.SourceOptions;
import dev.chipwright.decoder.traffic.A0Source;
import dev.chipwright.decoder.wave.Pin;
import java.util.Map;
import java.util.Optional;

/**
 * What the user says of the input, where it may not show that itself.
 *
 * @param a0 where an SPI capture holds A0
 * @param pins for some roles in a raw capture, the name or number of the channel
 */
public record ReadingOptions(Optional<A0Source> a0, Map<Pin, String> pins, SourceOptions source) {}
