/** Reads the pictures that {@code play} shows, and fits colours to a terminal. Uses nothing of Chipwright. */
@NullMarked
package dev.chipwright.cli.image;

import org.jspecify.annotations.NullMarked;
