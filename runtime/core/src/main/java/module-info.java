/** What generated drivers run on: buses, a framebuffer, register validation and the display. */
module dev.chipwright.runtime {
    requires static org.jspecify;

    exports dev.chipwright.runtime;
    exports dev.chipwright.runtime.bus;
    exports dev.chipwright.runtime.font;
    exports dev.chipwright.runtime.graphics;
    exports dev.chipwright.runtime.pads;
    exports dev.chipwright.runtime.spi;
}
