/** Rewrites a jar while it is built, so that it starts faster. Uses nothing else of Chipwright. */
@NullMarked
package dev.chipwright.prelink;

import org.jspecify.annotations.NullMarked;
