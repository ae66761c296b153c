package dev.chipwright.awt;

import static dev.chipwright.awt.Channel.FULL;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.util.List;

/** Replaces colours by those that a framebuffer has, a row at a time from the top. */
final class Quantizer {
    private static final int BYTE_TO_SHADE = FULL / 255;

    private final Framebuffer frame;
    private final List<Channel> channels;

    Quantizer(Dither dither, Framebuffer frame, int width) {
        this.frame = frame;
        this.channels = frame.isColour()
                ? List.of(
                        new Channel(dither, 31, red -> shade(frame.rgbOf(red << 11), 16), width),
                        new Channel(dither, 63, green -> shade(frame.rgbOf(green << 5), 8), width),
                        new Channel(dither, 31, blue -> shade(frame.rgbOf(blue), 0), width))
                : List.of(new Channel(dither, frame.maxLevel(), level -> level * FULL / frame.maxLevel(), width));
    }

    /** The row of {@code 0xRRGGBB} begins at the framebuffer's dot ({@code x}, {@code y}). */
    void quantize(int[] row, int x, int y) {
        for (int i = 0; i < row.length; i++) {
            int rgb = row[i];
            row[i] = frame.rgbOf(
                    frame.isColour()
                            ? channels.get(0).level(shade(rgb, 16), i, x + i, y) << 11
                                    | channels.get(1).level(shade(rgb, 8), i, x + i, y) << 5
                                    | channels.get(2).level(shade(rgb, 0), i, x + i, y)
                            : channels.get(0).level(gray(rgb), i, x + i, y));
        }
        channels.forEach(Channel::endRow);
    }

    /** How far a colour is from level 0: its brightness on glass that emits light, and its darkness on an LCD. */
    private int gray(int rgb) {
        int luma = (299 * shade(rgb, 16) + 587 * shade(rgb, 8) + 114 * shade(rgb, 0) + 500) / 1000;
        return frame.emitsLight() ? luma : FULL - luma;
    }

    private static int shade(int rgb, int shift) {
        return ((rgb >> shift) & 0xFF) * BYTE_TO_SHADE;
    }
}
