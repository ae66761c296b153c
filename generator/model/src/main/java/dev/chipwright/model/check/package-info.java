/** The static checks on a whole chip, one to a class. Uses the model, {@code eval} and diagnostics. */
@NullMarked
package dev.chipwright.model.check;

import org.jspecify.annotations.NullMarked;
