/** Generated files, and the folder that they are written to. It knows none of the emitters. */
@NullMarked
package dev.chipwright.emit.output;

import org.jspecify.annotations.NullMarked;
