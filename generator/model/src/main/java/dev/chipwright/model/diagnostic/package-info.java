/** What is wrong with a spec or panel, where, and how to mend it. Uses the model and {@code text}. */
@NullMarked
package dev.chipwright.model.diagnostic;

import org.jspecify.annotations.NullMarked;
