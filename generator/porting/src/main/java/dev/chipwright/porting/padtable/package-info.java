/** Pads as runs, and pad tables from datasheets and spreadsheets as YAML. Uses the model and {@code spec.text}. */
@NullMarked
package dev.chipwright.porting.padtable;

import org.jspecify.annotations.NullMarked;
