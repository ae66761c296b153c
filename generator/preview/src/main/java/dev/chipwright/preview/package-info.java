/** A simulated chip in a window. Uses Swing, the simulator's API and the runtime's ports. */
@NullMarked
package dev.chipwright.preview;

import org.jspecify.annotations.NullMarked;
