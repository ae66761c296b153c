package dev.chipwright.decoder.wave;

import dev.chipwright.decoder.text.PlainText;
import dev.chipwright.decoder.traffic.RefusedInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a capture's channels, and what they and the user say of their roles. */
final class ChannelNames {
    private final List<String> names;

    ChannelNames(List<String> names) {
        this.names = List.copyOf(names);
    }

    /** The channels that were recorded. One that was not has an empty name. */
    List<Integer> recorded() {
        return IntStream.range(0, names.size())
                .filter(channel -> !names.get(channel).isEmpty())
                .boxed()
                .toList();
    }

    String name(int channel) {
        return names.get(channel);
    }

    String all() {
        return recorded().stream()
                .map(channel -> channel + " (" + name(channel) + ")")
                .collect(Collectors.joining(", "));
    }

    Map<Pin, Integer> given(Map<Pin, String> pins) {
        Map<Pin, Integer> found = new EnumMap<>(Pin.class);
        pins.forEach((pin, wanted) -> {
            int channel = recorded().stream()
                    .filter(candidate -> name(candidate).equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElse(PlainText.digits(wanted, 10));
            if (!recorded().contains(channel)) {
                throw new RefusedInputException("--pins " + pin.key() + "=" + wanted + ": the capture has no such"
                        + " channel. It has " + all() + ".");
            }
            if (found.containsValue(channel)) {
                throw new RefusedInputException("--pins gives two roles to " + name(channel) + ".");
            }
            found.put(pin, channel);
        });
        return found;
    }

    /** The channels that are named like one of these pins. */
    List<Integer> named(Pin... pins) {
        // Some analysers call the channels of a port A0, A1, A2 and so on.
        boolean numbered = names.stream().anyMatch("A1"::equalsIgnoreCase);
        return recorded().stream()
                .filter(channel -> !(numbered && name(channel).equalsIgnoreCase("A0")))
                .filter(channel -> Stream.of(pins).anyMatch(pin -> pin.isNamed(name(channel))))
                .toList();
    }
}
