/**
 * Finds the bytes that start-up code in C, C++, Java or Python sends. The text becomes tokens, then statements, and
 * those are run with what is known of their names. Knows the habits of display drivers, and no chip's commands.
 */
@NullMarked
package dev.chipwright.decoder.source;

import org.jspecify.annotations.NullMarked;
