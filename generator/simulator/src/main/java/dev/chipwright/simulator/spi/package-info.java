/** The service through which the exported package reaches its implementation. Uses only the runtime. */
@NullMarked
package dev.chipwright.simulator.spi;

import org.jspecify.annotations.NullMarked;
