package dev.chipwright.benchmarks;

import static dev.chipwright.benchmarks.ColourWorkload.HEIGHT;
import static dev.chipwright.benchmarks.ColourWorkload.WIDTH;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Colour animations that are unlike the recorded ones, so that the planner is not tuned to those. */
final class OtherColourAnimations {
    private static final int FRAMES = 14;
    private static final int NAVY = 0x0010;

    private OtherColourAnimations() {}

    static Stream<ColourWorkload> all() {
        return Stream.of(
                of("smooth text", (frame, t) -> text(frame, 0, HEIGHT, 2 * t)),
                of("text downwards", (frame, t) -> text(frame, 0, HEIGHT, 900 - 7 * t)),
                of("header and footer", (frame, t) -> framed(frame, t, 11 * t)),
                of("header that goes away", (frame, t) -> {
                    if (t < 4) {
                        framed(frame, t, 11 * t);
                    } else {
                        text(frame, 0, HEIGHT, 11 * t);
                    }
                }),
                of("list with a scroll bar", (frame, t) -> {
                    text(frame, 0, HEIGHT, 9 * t);
                    frame.fillRect(WIDTH - 5, 3 * t, 4, 70, 0xFFFF);
                }),
                of("lift", (frame, t) -> frame.fillCircle(120, 40 + 13 * t, 30, 0xF800)),
                of("snow", (frame, t) -> {
                    Random random = new Random(2);
                    for (int i = 0; i < 80; i++) {
                        frame.fillCircle(
                                random.nextInt(WIDTH), (random.nextInt(HEIGHT) + t * (1 + i % 4)) % HEIGHT, 1, 0xFFFF);
                    }
                }),
                of("bars", (frame, t) -> {
                    for (int i = 0; i < 20; i++) {
                        int height = (int) (150 + 120 * Math.sin(0.7 * i + 0.3 * t));
                        frame.fillRect(12 * i, HEIGHT - height, 9, height, 0x07E0 + i);
                    }
                }),
                of("radar", (frame, t) -> {
                    frame.circle(120, 160, 110, 0x03E0);
                    frame.line(
                            120,
                            160,
                            (int) (120 + 110 * Math.cos(0.4 * t)),
                            (int) (160 + 110 * Math.sin(0.4 * t)),
                            0x07E0);
                }),
                of("marquee", (frame, t) -> frame.text(-5 * t, 140, "A headline that moves along", 0xFFE0, 3)));
    }

    private static void framed(Framebuffer frame, int t, int offset) {
        text(frame, 30, HEIGHT - 24, offset);
        frame.fillRect(0, 0, WIDTH, 30, 0x7BEF);
        frame.fillRect(0, HEIGHT - 24, WIDTH, 24, 0x39E7);
        frame.text(4, 8, "12:00:" + (10 + t), 0xFFFF, 2);
    }

    /** An endless text between two rows, moved up by some. */
    private static void text(Framebuffer frame, int top, int bottom, int offset) {
        frame.clip(0, top, WIDTH, bottom - top);
        for (int line = offset / 18; line < (offset + HEIGHT) / 18 + 1; line++) {
            Random random = new Random(31L * line * line);
            frame.text(
                    2,
                    18 * line - offset,
                    line + " " + Long.toString(random.nextLong() >>> random.nextInt(40), 36),
                    0xFFFF - 97 * line,
                    2);
        }
        frame.removeClip();
    }

    private static ColourWorkload of(String name, BiConsumer<Framebuffer, Integer> drawing) {
        Framebuffer frame = new Framebuffer(WIDTH, HEIGHT, 16);
        List<byte[]> frames = new ArrayList<>();
        for (int t = 0; t < FRAMES; t++) {
            frame.fill(NAVY);
            drawing.accept(frame, t);
            frames.add(new byte[frame.byteCount()]);
            frame.copyTo(frames.get(t));
        }
        return new ColourWorkload(name, frames);
    }
}
