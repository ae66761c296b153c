/**
 * Plans a flush: finds the cells that changed, and the cheapest commands and data that write them. It does not allocate
 * once its buffers have grown. Uses the state, and the link to learn what bytes cost.
 */
@NullMarked
package dev.chipwright.runtime.internal.plan;

import org.jspecify.annotations.NullMarked;
