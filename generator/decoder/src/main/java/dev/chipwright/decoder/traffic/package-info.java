/** The events on a bus, which every reader of captures and source code gives and the replay takes. */
@NullMarked
package dev.chipwright.decoder.traffic;

import org.jspecify.annotations.NullMarked;
