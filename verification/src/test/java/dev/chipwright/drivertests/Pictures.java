package dev.chipwright.drivertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.simulator.Screen;
import dev.chipwright.simulator.SimulatedChip;
import java.util.Random;

/** Draws on frames, and compares them with the glass. */
final class Pictures {
    private Pictures() {}

    /** One random change, from a dot to a scroll of the whole frame. */
    static void scribble(Framebuffer frame, Random random) {
        int x = random.nextInt(frame.width());
        int y = random.nextInt(frame.height());
        int level = random.nextInt(frame.maxLevel() + 1);
        switch (random.nextInt(9)) {
            case 0 -> frame.dot(x, y, level);
            case 1 -> frame.line(x, y, random.nextInt(frame.width()), random.nextInt(frame.height()), level);
            case 2 -> frame.line(x, 0, x, frame.height(), level);
            case 3 -> frame.fillRect(x, y, random.nextInt(200), random.nextInt(30), level);
            case 4 -> frame.circle(x, y, random.nextInt(40), level);
            case 5 -> frame.text(x / 2, y, Long.toString(random.nextLong(), 36), level);
            case 6 -> frame.shift(0, random.nextInt(41) - 20);
            case 7 -> frame.shift(random.nextInt(21) - 10, 0);
            default -> frame.invertRect(x / 4, y / 4, frame.width(), frame.height());
        }
    }

    static void noise(Framebuffer frame, Random random) {
        byte[] bytes = new byte[frame.byteCount()];
        random.nextBytes(bytes);
        frame.copyFrom(bytes);
    }

    static void assertShows(SimulatedChip chip, Framebuffer frame) {
        assertShows(chip, frame, false, false);
    }

    static void assertShows(SimulatedChip chip, Framebuffer frame, boolean flipX, boolean flipY) {
        Screen screen = chip.screen();
        assertThat(screen.blankReasons()).isEmpty();
        int right = screen.width() - 1;
        int bottom = screen.height() - 1;
        for (int y = 0; y <= bottom; y++) {
            for (int x = 0; x <= right; x++) {
                int wanted = switch (frame.rotation()) {
                    case NONE -> frame.level(x, y);
                    case CLOCKWISE_90 -> frame.level(y, right - x);
                    case CLOCKWISE_180 -> frame.level(right - x, bottom - y);
                    case CLOCKWISE_270 -> frame.level(bottom - y, x);
                };
                int shown = screen.level(flipX ? right - x : x, flipY ? bottom - y : y);
                if (shown != wanted) {
                    assertThat(shown)
                            .as("dot (%d, %d) of%n%s", x, y, screen.toText())
                            .isEqualTo(wanted);
                }
            }
        }
    }
}
