package dev.chipwright.porting.padtable;

import dev.chipwright.model.Pads.Pad;
import java.util.List;

/**
 * One table of a pasted text. A datasheet prints one for each variant.
 *
 * @param heading the lines of text just above it, which may name the variant
 * @param pads in order of number, without roles and bumps
 */
record PrintedTable(List<String> heading, List<Pad> pads) {}
