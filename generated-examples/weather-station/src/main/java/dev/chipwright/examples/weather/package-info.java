/** An application to copy: a weather station with text in two languages, shapes, and a menu that keys work. */
@NullMarked
package dev.chipwright.examples.weather;

import org.jspecify.annotations.NullMarked;
