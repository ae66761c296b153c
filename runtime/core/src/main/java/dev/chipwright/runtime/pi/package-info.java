/** A display on a Raspberry Pi: its usual wiring, and what to do when a device cannot be opened. Uses only the ports. */
@NullMarked
package dev.chipwright.runtime.pi;

import org.jspecify.annotations.NullMarked;
