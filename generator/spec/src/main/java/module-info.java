/**
 * Reads, checks and compares specs. It serves the other generator modules and is no API of its own. The command line
 * and the Maven plugin use it on the class path.
 */
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module dev.chipwright.spec {
    requires static org.jspecify;
    requires dev.chipwright.chipspecs;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.csv;
    requires org.snakeyaml.engine;

    exports dev.chipwright.spec to
            dev.chipwright.emit,
            dev.chipwright.simulator;
    exports dev.chipwright.spec.diagnostic to
            dev.chipwright.emit,
            dev.chipwright.processor,
            dev.chipwright.simulator;
    exports dev.chipwright.spec.eval to
            dev.chipwright.emit,
            dev.chipwright.simulator;
    exports dev.chipwright.spec.model to
            dev.chipwright.emit,
            dev.chipwright.processor,
            dev.chipwright.simulator;
    exports dev.chipwright.spec.names to
            dev.chipwright.emit;
    exports dev.chipwright.spec.padtable to
            dev.chipwright.emit;
    exports dev.chipwright.spec.collect to
            dev.chipwright.emit;
    exports dev.chipwright.spec.print to
            dev.chipwright.emit;
    exports dev.chipwright.spec.text to
            dev.chipwright.emit,
            dev.chipwright.processor,
            dev.chipwright.simulator;
}
