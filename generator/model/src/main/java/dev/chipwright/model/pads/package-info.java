/** Folds a pad table into runs of evenly spaced pads. Uses the model. */
@NullMarked
package dev.chipwright.model.pads;

import org.jspecify.annotations.NullMarked;
