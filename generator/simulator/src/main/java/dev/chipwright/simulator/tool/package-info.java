/** The simulator for callers that hold a model. It serves the generator's other modules, and is no users' API. */
@NullMarked
package dev.chipwright.simulator.tool;

import org.jspecify.annotations.NullMarked;
