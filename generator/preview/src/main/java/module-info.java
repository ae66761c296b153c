/** Shows a simulated chip in a window on the desktop. */
@SuppressWarnings("exports") // The nullness annotations are optional for users.
module dev.chipwright.preview {
    requires static org.jspecify;
    requires transitive dev.chipwright.simulator;
    requires java.desktop;

    exports dev.chipwright.preview;
}
