/** What the fronts call to generate files. It uses the compiler and the emitters in the packages below. */
@NullMarked
package dev.chipwright.emit;

import org.jspecify.annotations.NullMarked;
