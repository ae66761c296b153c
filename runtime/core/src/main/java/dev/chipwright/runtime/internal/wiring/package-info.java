/** Lets the link see what a bus is made of, without the exported API showing it. Uses neither of the two. */
@NullMarked
package dev.chipwright.runtime.internal.wiring;

import org.jspecify.annotations.NullMarked;
