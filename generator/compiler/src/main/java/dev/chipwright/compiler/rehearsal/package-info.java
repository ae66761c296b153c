/**
 * Tries specs and panels out with the real engine, and turns what it refuses into diagnostics. Uses the model, the
 * lowering, the engine and the simulator.
 */
@NullMarked
package dev.chipwright.compiler.rehearsal;

import org.jspecify.annotations.NullMarked;
