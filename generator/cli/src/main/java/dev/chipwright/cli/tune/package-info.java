/** Finds a panel's settings step by step, by eye. Asks the engine what a chip allows, and JLine for keys. */
@NullMarked
package dev.chipwright.cli.tune;

import org.jspecify.annotations.NullMarked;
