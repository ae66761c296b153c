/** Changes a spec's text and leaves the rest of it as its author wrote it. Uses {@code spec.text}. */
@NullMarked
package dev.chipwright.porting.edit;

import org.jspecify.annotations.NullMarked;
