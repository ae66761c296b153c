/** Reads raw captures, which hold the levels of pins. Finds which pin is which, and decodes SPI and I²C from edges. */
@NullMarked
package dev.chipwright.decoder.wave;

import org.jspecify.annotations.NullMarked;
