package dev.chipwright.cli;

import dev.chipwright.compiler.SpecSet;
import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.emit.Generator;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.runtime.Display;
import dev.chipwright.runtime.bus.Bus;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;

/** A chip's driver for one panel, generated and compiled as a user's build would. */
final class GeneratedDriver {
    /** No chip's jar has this package, so none can stand in for the fresh code. */
    private static final String PACKAGE = "dev.chipwright.played";

    private final Chip chip;
    private final Panel panel;
    private final ClassLoader classes;

    GeneratedDriver(Chip chip, Panel panel) throws IOException {
        this.chip = chip;
        this.panel = panel;
        this.classes = DriverCompiler.compile(
                Generator.java(Optional.of(PACKAGE)).generateAll(List.of(new SpecSet.Entry(chip, List.of(panel)))));
    }

    /** Does what {@code St7565p.open(bus, St7565pPanels.DOGM128)} does. */
    Display<?> open(Bus bus) {
        try {
            Object constant = load(JavaNames.panelsType(chip))
                    .getField(JavaNames.constant(panel))
                    .get(null);
            return (Display<?>) load(JavaNames.chipClass(chip))
                    .getMethod("open", Bus.class, dev.chipwright.runtime.Panel.class)
                    .invoke(null, bus, constant);
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the generated driver lacks " + e.getMessage(), e);
        }
    }

    private Class<?> load(String type) throws ClassNotFoundException {
        return classes.loadClass(PACKAGE + "." + type);
    }
}
