/** Decodes bus traffic. The command line uses it on the class path, so it exports nothing. */
@SuppressWarnings({"exports", "module", "requires-automatic"}) // The modules that it exports to are compiled after it.
module dev.chipwright.decoder {
    requires static org.jspecify;
    requires dev.chipwright.compiler;
    requires com.fasterxml.jackson.core;
}
