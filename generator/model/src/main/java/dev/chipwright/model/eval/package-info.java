/** Evaluates expressions, and works out what follows from the straps. Uses the model only. */
@NullMarked
package dev.chipwright.model.eval;

import org.jspecify.annotations.NullMarked;
