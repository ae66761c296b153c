package dev.chipwright.runtime.font;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.runtime.graphics.TextStyle;
import java.io.IOException;

/** Replays the inputs that are kept for it, of every format. With {@code JAZZER_FUZZ=1} it searches for new ones. */
class FontFuzzTest {
    @FuzzTest(maxDuration = "5m")
    void givesAFontThatDrawsOrAClearRefusal(byte[] file) throws IOException {
        BitmapFont font;
        try {
            font = FontSamples.load(file);
        } catch (BadFontException refusal) {
            assertThat(refusal.getMessage()).matches("f:[ -~]{10,250}");
            return;
        }
        assertThat(font.lineHeight()).isBetween(1, 2 * Glyph.MAX_SIZE);
        for (int codePoint = 0; codePoint < 256; codePoint++) {
            Glyph glyph = font.has(codePoint) ? font.glyph(codePoint) : Glyph.NOTHING;
            if (glyph.width() > 0 && glyph.height() > 0) {
                assertThat(glyph.coverage(glyph.width() - 1, glyph.height() - 1) % Glyph.FULL)
                        .isZero();
            }
        }
        var frame = new Framebuffer(16, 16, 1);
        frame.text(
                frame.bounds(),
                "Hj \u03A9ä\t0",
                TextStyle.of(font).withWrap(true).withEllipsis(true));
    }
}
