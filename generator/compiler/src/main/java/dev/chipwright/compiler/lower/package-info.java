/**
 * Lowers a model to the engine's definition, which is the only place where the two meet, and runs the engine in this
 * process. Uses the model and the runtime.
 */
@NullMarked
package dev.chipwright.compiler.lower;

import org.jspecify.annotations.NullMarked;
