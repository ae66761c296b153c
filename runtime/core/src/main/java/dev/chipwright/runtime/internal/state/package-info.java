/**
 * Follows a chip's registers bit by bit, judges commands by its rules, and works out which commands set a register.
 * Uses the definition, and the link to send.
 */
@NullMarked
package dev.chipwright.runtime.internal.state;

import org.jspecify.annotations.NullMarked;
