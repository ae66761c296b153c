package dev.chipwright.runtime.graphics;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FramebufferTest {
    private static String rows(Framebuffer frame) {
        return frame.toString().strip().replace('\n', ' ').replace('0', '.');
    }

    private static byte[] bytes(Framebuffer frame) {
        byte[] bytes = new byte[frame.byteCount()];
        frame.copyTo(bytes);
        return bytes;
    }

    @Test
    void storesPlanesOfPagesWithD0OnTop() {
        var frame = new Framebuffer(2, 10, 2);
        frame.dot(0, 0, 2);
        frame.dot(1, 7, 1);
        frame.dot(1, 9, 3);
        assertThat(bytes(frame)).containsExactly(0x01, 0, 0, 0x02, 0, 0x80, 0, 0x02);
    }

    @Test
    void bitsBelowTheLastRowStayClear() {
        var frame = new Framebuffer(1, 10, 1);
        frame.copyFrom(new byte[] {-1, -1});
        assertThat(bytes(frame)).containsExactly(0xFF, 0x03);
        frame.invertRect(0, 0, 99, 99);
        assertThat(bytes(frame)).containsExactly(0, 0);
    }

    @ParameterizedTest
    @CsvSource({"NONE, 3, 12. ...", "CLOCKWISE_90, 2, ..1 ..2", "CLOCKWISE_180, 3, ... .21", "CLOCKWISE_270, 2, 2.. 1.."
    })
    void rotationTurnsLaterDrawing(Rotation rotation, int width, String onGlass) {
        var frame = new Framebuffer(3, 2, 2);
        frame.rotation(rotation);
        assertThat(frame.width()).isEqualTo(width);
        frame.dot(0, 0, 1);
        frame.fillRect(1, 0, 1, 1, 2);
        frame.rotation(Rotation.NONE);
        assertThat(rows(frame)).isEqualTo(onGlass);
    }

    @Test
    void drawsLinesAndRectangles() {
        var frame = new Framebuffer(7, 3, 2);
        frame.line(6, 0, 0, 2);
        assertThat(rows(frame)).isEqualTo(".....33 ..333.. 33.....");
        frame.clear();
        frame.rect(1, 0, 4, 3, 2);
        frame.rect(6, 2, -3, -3);
        frame.invertRect(3, 1, 3, 1);
        assertThat(rows(frame)).isEqualTo(".2222.. .2.313. .2222..");
    }

    @Test
    void drawsCircles() {
        var frame = new Framebuffer(7, 7, 2);
        frame.circle(3, 3, 3);
        frame.fillCircle(3, 3, 1, 2);
        frame.circle(3, 3, 0, 1);
        frame.fillCircle(3, 3, -2);
        assertThat(rows(frame)).isEqualTo("..333.. .3...3. 3..2..3 3.212.3 3..2..3 .3...3. ..333..");
    }

    @Test
    void extremeCoordinatesDrawTheRightDots() {
        var frame = new Framebuffer(3, 3, 2);
        frame.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE, 1);
        frame.circle(2 - MAX_VALUE, 1, MAX_VALUE, 2);
        frame.rect(MAX_VALUE, MAX_VALUE, MAX_VALUE, MAX_VALUE);
        frame.fillRect(MIN_VALUE, MIN_VALUE, MIN_VALUE, MIN_VALUE);
        frame.text(MAX_VALUE - 2, 0, "wraps\naround", 3, MAX_VALUE);
        frame.blit(MIN_VALUE, 0, frame, MAX_VALUE, 0, MAX_VALUE, 3);
        assertThat(rows(frame)).isEqualTo("1.2 .12 ..2");
        frame.fillCircle(0, 0, MAX_VALUE);
        assertThat(rows(frame)).isEqualTo("333 333 333");
        frame.shift(MIN_VALUE, MAX_VALUE);
        assertThat(rows(frame)).isEqualTo("... ... ...");
    }

    @Test
    void blitsScaleLevelsAndOverlaysKeepTheBackground() {
        var sprite = new Framebuffer(2, 1, 1);
        sprite.dot(1, 0);
        var frame = new Framebuffer(6, 1, 2);
        frame.fill(1);
        frame.blit(0, 0, sprite);
        frame.overlay(3, 0, sprite);
        assertThat(rows(frame)).isEqualTo(".31131");
        var mono = new Framebuffer(3, 1, 1);
        mono.blit(0, 0, frame, 3, 0, 3, 1);
        assertThat(rows(mono)).isEqualTo(".1.");
    }

    @Test
    void scrollingMovesOnlyWhatIsInsideTheClip() {
        var frame = new Framebuffer(5, 2, 4);
        for (int i = 0; i < 10; i++) {
            frame.dot(i % 5, i / 5, i + 1);
        }
        frame.clip(1, 0, 3, 2);
        frame.shift(-1, 0);
        assertThat(rows(frame)).isEqualTo("134.5 689.a");
        frame.removeClip();
        frame.shift(1, 1);
        assertThat(rows(frame)).isEqualTo("..... .134.");
    }

    @Test
    void drawsText() {
        var frame = new Framebuffer(12, 8, 1);
        frame.text(0, 0, "Ty");
        assertThat(frame.toString().replace('0', '.')).isEqualTo("""
                11111.......
                ..1.........
                ..1...1...1.
                ..1...1...1.
                ..1...1...1.
                ..1....1111.
                ..1.......1.
                .......111..
                """);
    }

    private static String picture(String text) {
        var frame = new Framebuffer(12, 16, 1);
        frame.text(0, 0, text);
        return frame.toString();
    }

    @Test
    void everyCharacterHasAGlyphOfItsOwn() {
        Set<String> glyphs = new HashSet<>();
        for (char c = ' '; c <= '~'; c++) {
            glyphs.add(picture(String.valueOf(c)));
        }
        "°µ±€".chars().forEach(c -> glyphs.add(picture(Character.toString(c))));
        assertThat(glyphs).hasSize(95 + 4);
        assertThat(picture("😀a\r\n\u202Fb")).isEqualTo(picture("水a\n b"));
        assertThat(Framebuffer.textWidth("a\r\n😀bc\nd")).isEqualTo(18);
    }

    @Test
    void refusesWhatItCannotHold() {
        var frame = new Framebuffer(8, 8, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.dot(0, 0, 4))
                .withMessage("Level 4 is outside 0..3.");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> frame.copyFrom(new byte[8]))
                .withMessage("The picture takes 16 bytes, but the array has 8.");
        assertThatIllegalArgumentException().isThrownBy(() -> new Framebuffer(8, 8, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> new Framebuffer(MAX_VALUE, 8, 1));
    }
}
