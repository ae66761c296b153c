/** Finds specs and panels, and tries them out with the engine. It serves the generator's other modules. */
@SuppressWarnings({"exports", "module", "requires-automatic"}) // The modules that it exports to are compiled after it.
module dev.chipwright.compiler {
    requires static org.jspecify;
    requires transitive dev.chipwright.model;
    requires transitive dev.chipwright.simulator;

    exports dev.chipwright.compiler to
            dev.chipwright.decoder,
            dev.chipwright.emit,
            dev.chipwright.porting,
            dev.chipwright.processor;
    exports dev.chipwright.compiler.lower to
            dev.chipwright.decoder,
            dev.chipwright.emit,
            dev.chipwright.porting;
    exports dev.chipwright.compiler.rehearsal to
            dev.chipwright.emit;
    exports dev.chipwright.compiler.names to
            dev.chipwright.emit,
            dev.chipwright.porting;
}
