/** Reads traces, pasted bytes and logic-analyser exports as a stream of bus events. Knows no chip's commands. */
@NullMarked
package dev.chipwright.decoder.capture;

import org.jspecify.annotations.NullMarked;
