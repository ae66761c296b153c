/** Text as people save and type it: decoding, numbers, near misses and safe printing. Uses the model only. */
@NullMarked
package dev.chipwright.model.text;

import org.jspecify.annotations.NullMarked;
