/**
 * The names and the shape of the generated Java, as pure functions of the model. The Java emitter, the collision check,
 * the diff and the reference pages all ask here. Uses only the model.
 */
@NullMarked
package dev.chipwright.compiler.names;

import org.jspecify.annotations.NullMarked;
