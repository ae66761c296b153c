/** The way in: reads specs and panels from files, texts and the bundle. Uses the reader. */
@NullMarked
package dev.chipwright.model.load;

import org.jspecify.annotations.NullMarked;
