/** The first text of a new spec. Uses the model and {@code edit}. */
@NullMarked
package dev.chipwright.porting.draft;

import org.jspecify.annotations.NullMarked;
