/** A panel's sequences as the bytes and waits that the engine sends. Uses the lowering, the engine, the simulator and {@code render}. */
@NullMarked
package dev.chipwright.emit.steps;

import org.jspecify.annotations.NullMarked;
