package dev.chipwright.awt;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Dithers one channel (red, green, blue or gray) to the shades that the glass has, a row at a time from the top. */
final class Channel {
    /** Shades run from 0 to here. It is 257 times 255, so that 8-bit values are exact. */
    static final int FULL = 65_535;

    private final Dither dither;

    /** The shade of each level, rising from 0 to {@link #FULL}. They need not be evenly spaced. */
    private final int[] shades;

    // Sixteen times the error that is owed to each dot, with a spare entry at each end.
    private int[] owedHere;
    private int[] owedBelow;

    Channel(Dither dither, int maxLevel, IntUnaryOperator shadeOfLevel, int width) {
        this.dither = dither;
        this.shades = new int[maxLevel + 1];
        Arrays.setAll(shades, shadeOfLevel);
        this.owedHere = new int[width + 2];
        this.owedBelow = new int[width + 2];
    }

    /** The level for the shade at an index of the row, which is the framebuffer's dot ({@code x}, {@code y}). */
    int level(int shade, int index, int x, int y) {
        return switch (dither) {
            case NONE -> round(shade, FULL / 2);
            case ORDERED -> round(shade, (2 * bayer(x, y) + 1) * FULL / 128);
            case DIFFUSION -> diffuse(shade, index + 1);
        };
    }

    void endRow() {
        int[] spent = owedHere;
        Arrays.fill(spent, 0);
        owedHere = owedBelow;
        owedBelow = spent;
    }

    /** The level below a shade, or the one above if the shade and a bias, in parts of {@link #FULL}, reach it. */
    private int round(int shade, int bias) {
        int top = shades.length - 1;
        int below = Math.min(shade * top / FULL + 1, top - 1);
        while (shades[below] > shade) {
            below--;
        }
        long step = (long) shades[below + 1] - shades[below];
        return (long) (shade - shades[below]) * FULL + bias * step >= FULL * step ? below + 1 : below;
    }

    /** A dot's rank, 0 to 63, in the Bayer matrix: the bits of x ^ y and of y, interleaved and reversed. */
    private static int bayer(int x, int y) {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++) {
            rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
        }
        return rank;
    }

    private int diffuse(int shade, int at) {
        int wanted = shade + owedHere[at] / 16;
        int level = round(shade, FULL / 2);
        // A shade that is a level stays that level, and hands on what it is owed.
        if (shades[level] != shade) {
            level = round(Math.max(0, Math.min(FULL, wanted)), FULL / 2);
        }
        int error = wanted - shades[level];
        owedHere[at + 1] += 7 * error;
        owedBelow[at - 1] += 3 * error;
        owedBelow[at] += 5 * error;
        owedBelow[at + 1] += error;
        return level;
    }
}
