/** Reads pad tables from datasheets and spreadsheets, and writes them into a spec as runs. Uses the model. */
@NullMarked
package dev.chipwright.porting.padtable;

import org.jspecify.annotations.NullMarked;
