/** Reads what an analyser's own SPI or I²C decoder wrote: the exports of Saleae Logic, sigrok-cli and PulseView. */
@NullMarked
package dev.chipwright.decoder.export;

import org.jspecify.annotations.NullMarked;
