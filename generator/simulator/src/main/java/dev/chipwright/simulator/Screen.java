package dev.chipwright.simulator;

import java.util.List;

/** What the glass showed at one moment. Two screens are equal if they look the same. */
public interface Screen {
    /** The columns of dots. */
    int width();

    /** The rows of dots, without the icon row. */
    int height();

    /**
     * The level of a dot, counted from the top left. 0 is a dot at rest, and 1 a driven one on a chip without grays. In
     * colour, the level is the dot's RGB565 value, as in a frame.
     *
     * @throws IndexOutOfBoundsException if the screen has no such dot
     */
    int level(int x, int y);

    /**
     * How strongly a dot is driven, through the chip's palette, from 0 (at rest) to 1. That is how dark it looks on an
     * LCD, and how bright on glass that {@linkplain #emitsLight() emits light}.
     */
    double shade(int x, int y);

    /** The colour that a dot shows, as {@code 0xRRGGBB}. */
    default int rgb(int x, int y) {
        double brightness = emitsLight() ? shade(x, y) : 1 - shade(x, y);
        return 0x010101 * (int) Math.round(0xFF * brightness);
    }

    /** Whether the dots have colours, and not levels of gray. */
    default boolean isColour() {
        return false;
    }

    /** Whether a dot at rest is black, as on an OLED and on every screen in colour. On any other it is white. */
    default boolean emitsLight() {
        return false;
    }

    /** A string for each row, with the level of each dot as one hex digit, or in colour as six: {@code RRGGBB}. */
    List<String> rows();

    /** A digit for each icon, 0 or 1. Empty if the chip has no icon row. */
    String icons();

    /** Why nothing shows, such as that the display is off. Empty if the glass is lit. */
    List<String> blankReasons();

    /** The dots in a frame, with Unicode blocks for the driven ones. Below a blank glass, a line says why it is blank. */
    String toText();

    /** A PNG file in which each dot is a square of {@code scale} pixels, from 1 to 64, in the colour that it shows. */
    byte[] toPng(int scale);
}
