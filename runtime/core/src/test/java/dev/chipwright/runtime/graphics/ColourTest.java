package dev.chipwright.runtime.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ColourTest {
    @Test
    void storesRowsWithTheHighByteFirst() {
        var frame = new Framebuffer(2, 2, 16);
        frame.dot(1, 0, 0x1234);
        frame.dot(0, 1);
        byte[] bytes = new byte[frame.byteCount()];
        frame.copyTo(bytes);
        assertThat(bytes).containsExactly(0, 0, 0x12, 0x34, 0xFF, 0xFF, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "16, true, 0xFF0000, 0xF800",
        "16, true, 0x0402FB, 0x001F",
        "16, true, 0x0503FA, 0x083E",
        "1, false, 0x000000, 1",
        "1, false, 0xFFFF00, 0",
        "1, true, 0xFFFF00, 1",
        "1, true, 0x0000FF, 0",
        "2, false, 0xAAAAAA, 1",
        "4, true, 0x00FF00, 9"
    })
    void aColourBecomesTheNearestLevel(int bits, boolean emitting, int rgb, int level) {
        var frame = emitting ? Framebuffer.emitting(1, 1, bits) : new Framebuffer(1, 1, bits);
        assertThat(frame.levelOf(rgb)).isEqualTo(level);
        frame.blitRgb(0, 0, 1, 1, new int[] {rgb});
        assertThat(frame.level(0, 0)).isEqualTo(level);
    }

    @Test
    void everyLevelIsTheNearestToItsOwnLook() {
        var frame = new Framebuffer(1, 1, 16);
        assertThat(IntStream.rangeClosed(0, 0xFFFF).filter(level -> frame.levelOf(frame.rgbOf(level)) != level))
                .isEmpty();
        assertThat(frame.rgbOf(0xFFFF)).isEqualTo(0xFFFFFF);
    }

    @Test
    void inkStaysInkOnAnyGlassAndColoursKeepTheirLook() {
        var sprite = new Framebuffer(2, 1, 1);
        sprite.dot(0, 0);
        var oled = Framebuffer.emitting(2, 1, 4);
        oled.blit(0, 0, sprite);
        assertThat(oled).hasToString("f0\n");
        var colour = new Framebuffer(2, 1, 16);
        colour.blit(0, 0, sprite);
        assertThat(colour).hasToString("ffff0000\n");
        sprite.blit(0, 0, colour);
        assertThat(sprite).hasToString("01\n");
    }

    @Test
    void pixelsAreClippedRotatedAndBlended() {
        var frame = Framebuffer.emitting(2, 3, 4);
        frame.fill(4);
        frame.rotation(Rotation.CLOCKWISE_90);
        frame.clip(0, 0, 2, 2);
        frame.overlayArgb(-1, 0, 4, 2, new int[] {-1, 0x00FFFFFF, 0x80000000, -1, -1, -1, 0xFF000000, -1});
        assertThat(frame).hasToString("424\nf04\n");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.blitRgb(0, 0, 2, 2, new int[3]))
                .withMessage("A picture of 2 x 2 takes 4 pixels, but the array has 3.");
    }

    @ParameterizedTest
    @EnumSource
    void copyingWholeRowsMovesTheSameDotsAsCopyingEach(Rotation rotation) {
        Random random = new Random(5);
        for (int round = 0; round < 100; round++) {
            var frame = new Framebuffer(9, 6, 16);
            frame.rotation(rotation);
            frame.blitRgb(0, 0, frame.width(), frame.height(), random.ints(54).toArray());
            int[] at = random.ints(4, -3, 6).toArray();
            var expected = new Framebuffer(frame.width(), frame.height(), 16);
            expected.overlay(0, 0, frame);
            for (int i = 0; i < 25; i++) {
                int x = at[2] + i % 5;
                int y = at[3] + i / 5;
                if (x >= 0 && x < frame.width() && y >= 0 && y < frame.height()) {
                    expected.dot(at[0] + i % 5, at[1] + i / 5, frame.level(x, y));
                }
            }
            frame.blit(at[0], at[1], frame, at[2], at[3], 5, 5);
            assertThat(frame).hasToString(expected.toString());
        }
    }
}
