package dev.chipwright.compiler.rehearsal;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.model.Bus;
import dev.chipwright.model.BusKind;
import dev.chipwright.runtime.internal.state.Opcode;
import dev.chipwright.runtime.internal.state.RegisterWriter;
import dev.chipwright.runtime.spi.BusSupport;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The engine's register writer for each set of commands that one of a chip's buses offers. */
final class BusWriters {
    /** The writer that may use the commands of any bus. */
    final RegisterWriter any;

    /** Buses that offer the same commands are stood for by the first of them. */
    final Map<BusKind, RegisterWriter> byBus = new LinkedHashMap<>();

    BusWriters(LoweredChip engine) {
        any = new RegisterWriter(engine.tables(), null);
        Set<List<Opcode>> seen = new HashSet<>();
        for (Bus bus : engine.model().buses()) {
            BusSupport.Kind kind = LoweredChip.kind(bus.kind());
            List<Opcode> offered =
                    any.usable.stream().filter(opcode -> opcode.existsOn(kind)).toList();
            if (seen.add(offered)) {
                byBus.put(bus.kind(), offered.equals(any.usable) ? any : new RegisterWriter(engine.tables(), kind));
            }
        }
    }

    /**
     * Tries something with the commands of each bus.
     *
     * @return empty if it works on all; else "" if it works on none, or " on " and the first bus where it does not
     */
    Optional<String> failure(Predicate<RegisterWriter> works) {
        if (!works.test(any)) {
            return Optional.of("");
        }
        return byBus.keySet().stream()
                .filter(bus -> !any.equals(byBus.get(bus)) && !works.test(byBus.get(bus)))
                .findFirst()
                .map(bus -> " on " + bus.key());
    }
}
