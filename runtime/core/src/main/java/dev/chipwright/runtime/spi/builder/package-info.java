/**
 * The calls by which generated code describes a chip to the runtime. Applications have no use for them. Whatever a
 * description leaves out has the default of the spec format, so new calls can be added without harm to older code.
 * Registers, straps, slices, quantities and commands are named by the order in which they were described.
 */
@NullMarked
package dev.chipwright.runtime.spi.builder;

import org.jspecify.annotations.NullMarked;
