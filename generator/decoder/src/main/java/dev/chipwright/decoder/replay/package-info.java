/** Replays a capture into a controller, and reports what it made of it. Uses {@code capture}, {@code wire} and {@code chip}. */
@NullMarked
package dev.chipwright.decoder.replay;

import org.jspecify.annotations.NullMarked;
