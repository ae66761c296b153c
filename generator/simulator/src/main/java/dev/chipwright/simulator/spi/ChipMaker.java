package dev.chipwright.simulator.spi;

import dev.chipwright.runtime.Chip;
import dev.chipwright.runtime.Panel;
import java.util.ServiceLoader;

/**
 * Makes the simulation of a generated chip. The exported package holds both the types that the implementation builds on
 * and the methods that create it, so it finds the implementation as a service, and need not import it.
 */
public interface ChipMaker {
    static ChipMaker find() {
        return ServiceLoader.load(ChipMaker.class, ChipMaker.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "The simulator's jar lacks its file in META-INF/services. Keep that folder when you repackage it."));
    }

    /** The panel's chip behind its glass, as a {@code type}. */
    <T> T make(Panel<?> panel, Class<T> type);

    /** The chip without a panel, as a {@code type}. */
    <T> T make(Chip<?> chip, Class<T> type);
}
