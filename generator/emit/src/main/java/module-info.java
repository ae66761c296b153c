/** Turns a checked spec into files. It serves the fronts and is no API of its own. */
// The processor is compiled after it.
@SuppressWarnings({"exports", "module", "requires-automatic"})
module dev.chipwright.emit {
    requires static org.jspecify;
    requires transitive dev.chipwright.compiler;
    requires java.compiler;
    requires com.palantir.javapoet;
    requires freemarker;
    requires com.fasterxml.jackson.core;

    exports dev.chipwright.emit.output to
            dev.chipwright.processor;
    exports dev.chipwright.emit to
            dev.chipwright.processor;
}
