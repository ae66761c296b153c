/** The C header. Uses the model, the Java names, the lowering, {@code steps} and {@code render}. */
@NullMarked
package dev.chipwright.emit.c;

import org.jspecify.annotations.NullMarked;
