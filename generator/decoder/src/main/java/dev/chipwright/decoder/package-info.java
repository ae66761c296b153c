/** The way in to the decoder, for the command line. Uses the packages below it. */
@NullMarked
package dev.chipwright.decoder;

import org.jspecify.annotations.NullMarked;
