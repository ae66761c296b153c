package dev.chipwright.decoder.replay;

import dev.chipwright.model.Bus;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Chip;
import dev.chipwright.model.text.Numbers;
import dev.chipwright.simulator.Finding.Kind;
import dev.chipwright.simulator.Finding.Severity;
import dev.chipwright.simulator.chip.Controller;
import dev.chipwright.simulator.wire.I2cInterface;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lets the I²C transactions for the chip through, and counts those for other devices. */
final class I2cFilter {
    private final Controller controller;
    private final Chip chip;
    private final Optional<I2cInterface> wire;
    private final List<Integer> addresses;
    private final boolean addressGiven;
    private final Map<Integer, Long> ignored = new TreeMap<>();
    private Optional<I2cInterface> selected = Optional.empty();
    private boolean reached;

    I2cFilter(Controller controller, OptionalInt address) {
        this.controller = controller;
        this.chip = controller.setup().chip();
        this.wire = chip.bus(BusKind.I2C).map(bus -> new I2cInterface(controller, bus));
        this.addresses = chip.bus(BusKind.I2C).map(Bus::addresses).orElse(List.of());
        this.addressGiven = address.isPresent();
        address.ifPresent(own -> wire.ifPresent(w -> w.wireTo(own)));
    }

    Optional<I2cInterface> selected() {
        return selected;
    }

    void start(int address) {
        selected = wire.filter(w -> w.start(address));
        reached |= selected.isPresent();
        if (wire.isEmpty()) {
            controller.report(Severity.ERROR, Kind.FRAMING, "The " + chip.name() + " has no I2C bus.");
        } else if (selected.isEmpty()) {
            ignored.merge(address, 1L, Long::sum);
            if (!addressGiven && addresses.contains(address)) {
                controller.report(
                        Severity.WARNING,
                        Kind.FRAMING,
                        "Two addresses that the chip could have are in use. The first that was written to is decoded;"
                                + " choose with --address.");
            }
        }
    }

    void stop() {
        selected.ifPresent(I2cInterface::stop);
        selected = Optional.empty();
    }

    long ignoredCount() {
        return ignored.values().stream().mapToLong(Long::longValue).sum();
    }

    /** At the end: reports if everything went past the chip, and sums up what did. */
    Optional<String> conclude() {
        if (ignored.isEmpty()) {
            return Optional.empty();
        }
        if (!reached) {
            boolean doubled = ignored.keySet().stream().anyMatch(address -> addresses.contains(address >> 1));
            String message = "No I2C transaction is for the chip. Its 7-bit address is one of "
                    + addresses.stream().map(Numbers::hexLiteral).collect(Collectors.joining(", ")) + "."
                    + (doubled ? " One in use is twice that, which is its 8-bit form." : "");
            controller.findings().add(0, Severity.WARNING, Kind.FRAMING, message);
        }
        return Optional.of("Ignored " + Numbers.count(ignoredCount(), "I2C transaction")
                + " for other addresses: "
                + ignored.entrySet().stream()
                        .map(entry -> entry.getValue() + " for " + Numbers.hexLiteral(entry.getKey()))
                        .collect(Collectors.joining(", "))
                + ".");
    }
}
