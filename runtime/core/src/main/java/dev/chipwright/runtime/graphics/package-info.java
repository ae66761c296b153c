/** The framebuffer and its drawing. Uses the fonts, and knows no chip and no bus. */
@NullMarked
package dev.chipwright.runtime.graphics;

import org.jspecify.annotations.NullMarked;
