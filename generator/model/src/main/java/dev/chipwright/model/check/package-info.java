/** Checks on a whole chip or panel, one to a class. Uses the model, {@code eval}, {@code names} and diagnostics. */
@NullMarked
package dev.chipwright.model.check;

import org.jspecify.annotations.NullMarked;
