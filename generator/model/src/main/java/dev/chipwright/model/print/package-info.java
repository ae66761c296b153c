/** Writes parts of the model as a spec would. Uses the model and {@code text}. */
@NullMarked
package dev.chipwright.model.print;

import org.jspecify.annotations.NullMarked;
