/** Small questions about collections. Uses nothing else of Chipwright. */
@NullMarked
package dev.chipwright.spec.collect;

import org.jspecify.annotations.NullMarked;
