/** Finds the specs and panels of a run, and checks them fully. Uses the model, the engine and the simulator. */
@NullMarked
package dev.chipwright.compiler;

import org.jspecify.annotations.NullMarked;
