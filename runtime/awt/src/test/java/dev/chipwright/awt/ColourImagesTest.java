package dev.chipwright.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourImagesTest {
    private static BufferedImage image(int type, int width, int... argb) {
        var image = new BufferedImage(width, argb.length / width, type);
        image.setRGB(0, 0, width, image.getHeight(), argb, 0, width);
        return image;
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_INT_BGR,
                BufferedImage.TYPE_3BYTE_BGR,
                BufferedImage.TYPE_4BYTE_ABGR,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void everyKindOfImageKeepsItsColours(int type) {
        var frame = new Framebuffer(3, 1, 16);
        BufferedImage image = image(type, 5, -1, -1, 0xFFFF0000, 0xFF00FF00, 0xFF0000FF);
        Images.draw(image.getSubimage(1, 0, 4, 1), frame, -1, 0, Dither.NONE);
        assertThat(frame).hasToString("f80007e0001f\n");
    }

    @Test
    void onGlassThatEmitsLightBlackAndTransparentAreLevel0() {
        var frame = Framebuffer.emitting(4, 1, 2);
        frame.fill(2);
        Images.draw(
                image(BufferedImage.TYPE_INT_ARGB, 4, 0xFF000000, 0xFF555555, -1, 0xFFFFFF),
                frame,
                0,
                0,
                Dither.ORDERED);
        assertThat(frame).hasToString("0130\n");
        Images.paint(frame, Dither.NONE, graphics -> {
            graphics.fillRect(0, 0, 1, 1);
            graphics.clearRect(2, 0, 1, 1);
        });
        assertThat(frame).hasToString("3100\n");
    }

    @Test
    void anOverlayLetsWhatIsThereShowThrough() {
        var frame = new Framebuffer(3, 1, 16);
        frame.fill(0x001F);
        Images.overlay(
                image(BufferedImage.TYPE_INT_ARGB, 3, 0x00FF0000, 0x80FF0000, 0xFFFF0000), frame, 0, 0, Dither.NONE);
        assertThat(frame).hasToString("001f800ff800\n");
    }

    @ParameterizedTest
    @EnumSource
    void aColourThatIsALevelStaysThatLevel(Dither dither) {
        var frame = new Framebuffer(64, 64, 16);
        byte[] noise = new byte[frame.byteCount()];
        new Random(4).nextBytes(noise);
        frame.copyFrom(noise);
        var expected = new Framebuffer(64, 64, 16);
        expected.copyFrom(noise);
        Images.paint(frame, dither, graphics -> {
            graphics.setColor(new Color(0x1C_0E_1D));
            graphics.fillRect(0, 0, 64, 5);
        });
        frame.fillRect(0, 0, 64, 5);
        expected.fillRect(0, 0, 64, 5);
        assertThat(frame).hasToString(expected.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"ORDERED", "DIFFUSION"})
    void ditheringKeepsTheMeanOfEachChannel(Dither dither) {
        int[] pixels = new int[64 * 64];
        Arrays.fill(pixels, 0x04_7F_C9);
        var frame = new Framebuffer(64, 64, 16);
        Images.draw(image(BufferedImage.TYPE_INT_RGB, 64, pixels), frame, 0, 0, dither);
        int[] shown = Images.toImage(frame).getRGB(0, 0, 64, 64, null, 0, 64);
        for (int shift : new int[] {16, 8, 0}) {
            assertThat(IntStream.of(shown)
                            .map(rgb -> (rgb >> shift) & 0xFF)
                            .average()
                            .orElseThrow())
                    .isCloseTo((pixels[0] >> shift) & 0xFF, within(0.2));
        }
    }

    @Test
    void shrinkingKeepsColourAndTransparency() {
        BufferedImage image = image(BufferedImage.TYPE_INT_ARGB, 4, 0xFFFF0000, 0xFF0000FF, 0xFF00FF00, 0x00FF00FF);
        assertThat(Images.shrinkToFit(image, 2, 2).getRGB(0, 0, 2, 1, null, 0, 2))
                .containsExactly(0xFF800080, 0x8000FF00);
    }
}
