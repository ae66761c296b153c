package dev.chipwright.benchmarks;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Seeded animations that the planner was not written for: scrolls that are partial, sparse, uneven or only apparent. */
final class OtherAnimations {
    private OtherAnimations() {}

    static Stream<Workload> all() {
        return Stream.of(
                animate("smooth text", (f, n) -> text(f, n, 1)),
                animate("text downwards", (f, n) -> text(f, 500 - 3 * n, 2)),
                animate("uneven jumps", (f, n) -> text(f, 300 + new Random(n * 7919L).nextInt(50), 3)),
                animate("fixed header", (f, n) -> {
                    text(f, 8 * n, 4);
                    f.fillRect(0, 0, 128, 10);
                    f.text(2, 1, "Log " + n, 0);
                }),
                animate("fixed sidebar", (f, n) -> {
                    text(f, 2 * n, 5);
                    f.fillRect(90, 0, 38, 64, 0);
                    f.text(92, 4, "CPU\n41%\nRAM\n73%\nup\n9 d");
                    f.fillRect(86, n, 3, 6);
                }),
                animate("falling stars", (f, n) -> {
                    Random random = new Random(6);
                    for (int star = 0; star < 60; star++) {
                        f.dot(random.nextInt(128), (random.nextInt(64) + n * (1 + star % 4 / 3)) % 64);
                    }
                }),
                animate("bouncing ball", (f, n) -> f.fillCircle(20 + n, 10 + Math.abs(3 * n % 80 - 40), 9)),
                animate("lift", (f, n) -> f.text(40, Math.abs(n % 40 - 20), "Floor\n" + n / 10, 1, 2)),
                animate("waterfall", (f, n) -> {
                    for (int y = 0; y < 64; y++) {
                        Random row = new Random(31L * (y - n));
                        row.ints(20, 0, 128).forEach(x -> f.dot(x, 0));
                        f.shift(0, y < 63 ? 1 : 0);
                    }
                }),
                animate("marquee", (f, n) -> f.text(-2 * n, 24, "The quick brown fox jumps over", 1, 2)),
                animate("falling dot", (f, n) -> f.dot(70, n)),
                animate("flashing word", (f, n) -> f.text(10, 21, n % 2 == 0 ? "ALARM" : "", 1, 3)),
                animate("turning pages", (f, n) -> text(f, 3 + 64 * (n / 3), 11)),
                animate("travelling wave", (f, n) -> {
                    for (int x = 0; x < 128; x++) {
                        f.dot(x, 32 + (int) (20 * StrictMath.sin((x + 2 * n) / 12.0)));
                    }
                }));
    }

    /** The lines of an endless text, seen from some row on. */
    private static void text(Framebuffer frame, int top, long seed) {
        for (int line = top / 8; line <= top / 8 + 8; line++) {
            Random random = new Random(seed + 1000003L * line);
            frame.text(
                    0,
                    8 * line - top,
                    ("$ " + Long.toString(random.nextLong(), 36) + " " + random.nextLong())
                            .substring(0, 2 + random.nextInt(19)));
        }
    }

    private static Workload animate(String name, BiConsumer<Framebuffer, Integer> drawing) {
        List<byte[]> frames = new ArrayList<>();
        for (int n = 0; n < 60; n++) {
            Framebuffer frame = new Framebuffer(Workload.WIDTH, Workload.HEIGHT, 1);
            drawing.accept(frame, n);
            frames.add(new byte[frame.byteCount()]);
            frame.copyTo(frames.get(n));
        }
        return new Workload(name, frames);
    }
}
