package dev.chipwright.runtime.font;

import static dev.chipwright.runtime.font.FontSamples.describe;
import static dev.chipwright.runtime.font.FontSamples.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.chipwright.runtime.graphics.Framebuffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInFontsTest {
    private static final int[] PROMISED = Stream.of(
                    IntStream.rangeClosed(0x21, 0x7E),
                    IntStream.rangeClosed(0xA1, 0x17F).filter(c -> c != 0xAD),
                    IntStream.rangeClosed(0x384, 0x3CE).filter(c -> Character.isDefined(c) && c != 0x387),
                    IntStream.rangeClosed(0x400, 0x45F),
                    "ȘșȚțҐґẞ€‐‑‒–—―−‘’‚“”„‹›•…←↑→↓↔↕↖↗↘↙≤≥✓".chars())
            .flatMapToInt(range -> range)
            .toArray();

    static Stream<BitmapFont> fonts() {
        return Stream.of(BitmapFont.small(), BitmapFont.large(12), BitmapFont.large(16), BitmapFont.large(37));
    }

    @ParameterizedTest
    @MethodSource("fonts")
    void hasInkForEveryPromisedCharacter(BitmapFont font) {
        assertThat(Arrays.stream(PROMISED)
                        .filter(c -> !font.has(c) || !rows(font.glyph(c)).contains("#")))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("fonts")
    void theLettersOfALanguageDiffer(BitmapFont font) {
        for (String letters : List.of(
                "AÄOÖUÜaäoöuüßBeéèêëcçnñ",
                "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя",
                "αάβγδεέζηήθιίϊκλμνξοόπρσςτυύφχψωώ")) {
            assertThat(letters.chars().mapToObj(c -> rows(font.glyph(c)))).doesNotHaveDuplicates();
        }
    }

    /** The sum is that of the same picture drawn by the first release. */
    @Test
    void theFirstGlyphsKeepTheirDots() {
        StringBuilder text = new StringBuilder("°µ±水");
        IntStream.rangeClosed(' ', '~').forEach(text::appendCodePoint);
        var frame = new Framebuffer(600, 8, 1);
        frame.text(0, 0, text);
        byte[] bytes = new byte[frame.byteCount()];
        frame.copyTo(bytes);
        CRC32 sum = new CRC32();
        sum.update(bytes);
        assertThat(sum.getValue()).isEqualTo(1411419077L);
    }

    @Test
    void theLargeFontHasDigitsOfOneWidthAndSharpStemsAtEverySize() {
        for (int size = 12; size <= 256; size += size < 48 ? 1 : 52) {
            BitmapFont font = BitmapFont.large(size);
            assertThat(font.lineHeight()).isEqualTo(size);
            assertThat("0123456789".chars().map(c -> font.glyph(c).advance()).distinct())
                    .as("%s", font)
                    .hasSize(1);
            Glyph h = font.glyph('H');
            int row = font.ascent() - size / 7 - 1;
            assertThat(IntStream.range(0, h.width()).map(x -> h.coverage(x, row)))
                    .as("%s", font)
                    .containsOnly(0, 255);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitmapFont.large(11))
                .withMessage("The large font's line is 12..256 dots high, not 11.");
    }

    @Test
    void aFallbackFillsGapsAndMakesRoomForItself() throws IOException {
        BitmapFont chain = FontSamples.load(FontSamples.BDF).withFallback(BitmapFont.small());
        assertThat(describe(chain.glyph('j'))).isEqualTo("-1,2,2 .# .# .# #.");
        assertThat(chain.glyph('Ж')).isSameAs(BitmapFont.small().glyph('Ж'));
        assertThat(chain.ascent()).isEqualTo(7);
        assertThat(chain.descent()).isEqualTo(2);
    }
}
