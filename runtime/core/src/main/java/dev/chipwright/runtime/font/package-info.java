/** Fonts: the built-in ones, and readers for BDF, PCF and PSF files. Uses nothing else of the runtime. */
@NullMarked
package dev.chipwright.runtime.font;

import org.jspecify.annotations.NullMarked;
