/** Tells what kind of input a file is and hands it to its reader. Reads traces and lists of bytes itself. */
@NullMarked
package dev.chipwright.decoder.capture;

import org.jspecify.annotations.NullMarked;
