package dev.chipwright.runtime.graphics;

import static dev.chipwright.runtime.graphics.TextStyle.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chipwright.runtime.font.BitmapFont;
import dev.chipwright.runtime.font.FontSamples;
import dev.chipwright.runtime.font.Glyph;
import java.io.IOException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    private static final TextStyle WRAPPED = PLAIN.withWrap(true);

    private static String picture(Consumer<Framebuffer> drawing) {
        var frame = new Framebuffer(64, 40, 1);
        drawing.accept(frame);
        return frame.toString();
    }

    @Test
    void glyphsKeepTheirOffsetsFromThePenAndTheBaseline() throws IOException {
        var frame = new Framebuffer(7, 6, 1);
        frame.text(1, 0, "j🌞j", TextStyle.of(FontSamples.load(FontSamples.BDF)));
        assertThat(frame.toString().replace('0', '.')).isEqualTo("""
                ...1...
                .......
                .1....1
                .1....1
                .1....1
                1....1.
                """);
    }

    @Test
    void textIsComposedAndInvisibleCharactersTakeNoRoom() {
        assertThat(picture(frame -> frame.text(0, 0, "\uFEFFu\u0308и\u0306\u200D\u00AD!\uFE0F")))
                .isEqualTo(picture(frame -> frame.text(0, 0, "üй!")));
        assertThat(PLAIN.withScale(2).width("u\u0308\nabc")).isEqualTo(36);
    }

    @Test
    void smoothEdgesBlendWithWhatIsThere() {
        Glyph glyph = Glyph.of(0, 1, 4, 1, 4, new byte[] {0, 102, (byte) 153, (byte) 255});
        TextStyle style = TextStyle.of(BitmapFont.of("ramp", 1, 0, codePoint -> Optional.of(glyph)));
        var gray = new Framebuffer(4, 1, 4);
        gray.fill(5);
        gray.text(0, 0, "x", style);
        assertThat(gray).hasToString("59bf\n");
        var mono = new Framebuffer(4, 1, 1);
        mono.text(0, 0, "x", style);
        assertThat(mono).hasToString("0011\n");
        var colour = new Framebuffer(4, 1, 16);
        colour.text(0, 0, "x", style.withRgb(0x0000FF));
        assertThat(colour).hasToString("0000000c0013001f\n");
    }

    @ParameterizedTest
    @CsvSource({
        "LEFT, TOP, 10, 4, 30, 20",
        "CENTRE, MIDDLE, 24, 15, 24, 16",
        "RIGHT, BOTTOM, 38, 26, 18, 12",
        "LEFT, BASELINE, 10, 27, 30, 13"
    })
    void alignsInABoxAndToAPoint(Align align, VerticalAlign vertical, int boxX, int boxY, int pointX, int pointY) {
        TextStyle style = PLAIN.withAlign(align, vertical);
        assertThat(picture(frame -> frame.text(new Box(10, 4, 40, 30), "Ag", style)))
                .isEqualTo(picture(frame -> frame.text(boxX, boxY, "Ag")));
        assertThat(picture(frame -> frame.text(30, 20, "Ag", style)))
                .isEqualTo(picture(frame -> frame.text(pointX, pointY, "Ag")));
    }

    @ParameterizedTest
    @CsvSource({
        "one two three, 7, one two|three",
        "one   two, 3, one|two",
        "Wetterstation an, 5, Wette|rstat|ion|an",
        "Nord-Ost, 6, Nord-|Ost",
        "bis -5 °C, 5, bis|-5 °C",
        "bei 5\u00A0mm, 6, bei|5\u00A0mm",
        "Re\u00ADgen\u00ADwet\u00ADter, 8, Regen-|wetter",
        "今日は晴れ。明日, 5, 今日は晴|れ。明日",
        "'a\r\n\r\n b', 9, a|| b",
        "a🌞, 0, a|🌞",
        "'', 3, ''"
    })
    void wrapsAtWords(String text, int cells, String lines) {
        assertThat(String.join("|", WRAPPED.lines(text, 6 * cells))).isEqualTo(lines);
    }

    @Test
    void wrappingLosesNothingAndEveryLineFits() {
        Random random = new Random(7);
        TextStyle style = WRAPPED.withFont(BitmapFont.large(16));
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(60), 0, 10).forEach(i -> text.append("Wil.ж水  -\n".charAt(i)));
            int width = random.nextInt(16, 90);
            assertThat(style.lines(text, width)).allMatch(line -> style.width(line) <= width);
            assertThat(String.join("", style.lines(text, width))).isEqualToIgnoringWhitespace(text);
        }
    }

    @Test
    void anEllipsisMarksWhatIsCutOff() throws IOException {
        assertThat(PLAIN.withEllipsis(true).lines("Wind\nRegen\nTau, Nebel", 30))
                .containsExactly("Wind", "Regen", "Tau…");
        TextStyle style = WRAPPED.withEllipsis(true).withLineGap(1);
        assertThat(style.height("one two three four", 48)).isEqualTo(26);
        assertThat(picture(frame -> frame.text(new Box(0, 0, 48, 25), "one two three four", style)))
                .isEqualTo(picture(frame -> frame.text(0, 0, "one two\nthree…", style)));
        assertThat(style.withFont(FontSamples.load(FontSamples.BDF))
                        .withWrap(false)
                        .lines("jjjjjjjjj", 16))
                .containsExactly("jj...");
    }

    @Test
    void aBoxClipsWithinTheClipAndRestoresIt() {
        assertThat(picture(frame -> {
                    frame.clip(2, 0, 30, 30);
                    frame.text(new Box(0, 0, 9, 5), "WWW", PLAIN);
                    frame.line(0, 20, 63, 20);
                }))
                .isEqualTo(picture(frame -> {
                    frame.line(2, 20, 31, 20);
                    frame.clip(2, 0, 7, 5);
                    frame.text(0, 0, "WWW");
                }));
    }

    @Test
    void aLevelThatTheFramebufferLacksIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> picture(frame -> frame.text(0, 0, "", PLAIN.withLevel(0xFF0000))))
                .withMessage("Level 16711680 is outside 0..1. For a colour, use levelOf(0xRRGGBB).");
    }
}
