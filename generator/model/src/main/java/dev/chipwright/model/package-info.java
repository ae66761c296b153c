/** A checked spec or panel as immutable records that keep their place in the source. Uses nothing else. */
@NullMarked
package dev.chipwright.model;

import org.jspecify.annotations.NullMarked;
