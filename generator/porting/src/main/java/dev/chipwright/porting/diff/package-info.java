/** Compares two chips by meaning, and prints the result. Uses the model, and {@code names} for the generated API. */
@NullMarked
package dev.chipwright.porting.diff;

import org.jspecify.annotations.NullMarked;
