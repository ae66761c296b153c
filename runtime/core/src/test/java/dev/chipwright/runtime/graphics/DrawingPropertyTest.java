package dev.chipwright.runtime.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.runtime.font.BitmapFont;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DrawingPropertyTest {
    private static final int MARGIN = 40;

    /** The same shapes, drawn where nothing is cut off, must give the dots inside the clip; those outside stay clear. */
    @ParameterizedTest
    @EnumSource
    void neitherRotationNorClipMovesADot(Rotation rotation) {
        Random random = new Random(3);
        for (int round = 0; round < 400; round++) {
            int bits = new int[] {1, 2, 4, 16}[random.nextInt(4)];
            var frame = new Framebuffer(21, 13, bits);
            var roomy = new Framebuffer(3 * MARGIN, 3 * MARGIN, bits);
            int left = random.nextInt(-2, 6);
            int top = random.nextInt(-2, 6);
            int size = random.nextInt(5, 30);
            frame.rotation(rotation);
            frame.clip(left, top, size, size);
            long seed = random.nextLong();
            draw(frame, 0, new Random(seed));
            draw(roomy, MARGIN, new Random(seed));

            var expected = new Framebuffer(frame.width(), frame.height(), bits);
            for (int y = top; y < top + size; y++) {
                for (int x = left; x < left + size; x++) {
                    expected.dot(x, y, roomy.level(x + MARGIN, y + MARGIN));
                }
            }
            assertThat(frame).as("round %d", round).hasToString(expected.toString());
        }
    }

    private static void draw(Framebuffer frame, int shift, Random random) {
        for (int shape = 0; shape < 6; shape++) {
            int x = shift + random.nextInt(-10, 25);
            int y = shift + random.nextInt(-10, 25);
            int a = random.nextInt(25);
            int b = random.nextInt(25);
            int level = random.nextInt(frame.maxLevel() + 1);
            Pen pen = frame.pen().withLevel(level).withThickness(random.nextInt(1, 5));
            switch (random.nextInt(15)) {
                case 0 -> frame.line(x, y, shift + a, shift + b, level);
                case 1 -> frame.rect(x, y, a, b, level);
                case 2 -> frame.fillRect(x, y, a, b, level);
                case 3 -> frame.invertRect(x, y, a, b);
                case 4 -> frame.circle(x, y, a, level);
                case 5 -> frame.fillCircle(x, y, a, level);
                case 6 -> pen.roundRect(x, y, a, b, 4);
                case 7 -> pen.ellipse(x, y, a, b);
                case 8 -> pen.arc(x, y, a, 37 * b, 200);
                case 9 -> pen.fillArc(x, y, a, 37 * b, -70);
                case 10 -> pen.polygon(x, y, shift + a, shift + b, x + b, y - a);
                case 11 -> pen.fillPolygon(x, y, shift + a, shift + b, x + b, y - a, x - a, y);
                case 12 -> pen.stamp(x, y, Bitmaps.fromXbm(8, 2, new byte[] {(byte) a, (byte) -b}));
                case 13 ->
                    frame.text(
                            new Box(x, y, a, b),
                            "Жg i",
                            TextStyle.of(BitmapFont.large(14)).withLevel(level).withWrap(true));
                default -> frame.text(x, y, "Ag\n#", level, 1 + a % 2);
            }
        }
    }
}
