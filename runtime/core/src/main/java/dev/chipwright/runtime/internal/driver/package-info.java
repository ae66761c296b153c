/**
 * Drives a display: fits a panel to its chip, runs the sequences, turns a user's wishes into register values, and
 * recovers from a failed transfer. Uses the state, the planner and the link.
 */
@NullMarked
package dev.chipwright.runtime.internal.driver;

import org.jspecify.annotations.NullMarked;
