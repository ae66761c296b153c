/**
 * A chip as the engine knows it, in immutable records. They are free to change, because generated code makes them only
 * through {@code spi.builder}. Uses the records of {@code spi} and of the link where those say enough.
 */
@NullMarked
package dev.chipwright.runtime.internal.definition;

import org.jspecify.annotations.NullMarked;
