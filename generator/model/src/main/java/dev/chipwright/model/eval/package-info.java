/** Evaluates expressions, and works out the registers that a panel stands for. Uses the model only. */
@NullMarked
package dev.chipwright.model.eval;

import org.jspecify.annotations.NullMarked;
