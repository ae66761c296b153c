/** Lines, numbers and times, as every reader of a text capture needs them. */
@NullMarked
package dev.chipwright.decoder.text;

import org.jspecify.annotations.NullMarked;
