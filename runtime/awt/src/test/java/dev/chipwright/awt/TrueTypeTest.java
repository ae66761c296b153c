package dev.chipwright.awt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.chipwright.runtime.font.BadFontException;
import dev.chipwright.runtime.font.BitmapFont;
import dev.chipwright.runtime.graphics.Framebuffer;
import dev.chipwright.runtime.graphics.TextStyle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrueTypeTest {
    private static final Path DEJAVU = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");

    @BeforeEach
    void needsTheFont() {
        assumeTrue(Files.exists(DEJAVU), "fonts-dejavu-core is not installed");
    }

    private static String drawn(String text, BitmapFont font, int bits) {
        var frame = new Framebuffer(64, 64, bits);
        frame.text(2, 0, text, TextStyle.of(font));
        return frame.toString();
    }

    /** In the font's 2,048 units, an H advances by 1,540 and is 1,493 high; the ascent is 1,901 and the descent 483. */
    @Test
    void measuresFollowTheSize() throws IOException {
        BitmapFont font = TrueType.load(DEJAVU, 64);
        assertThat(font.glyph('H').advance()).isEqualTo(48);
        assertThat(font.glyph('H').top()).isEqualTo(47);
        assertThat(font.ascent()).isEqualTo(59);
        assertThat(font.descent()).isEqualTo(15);
        assertThat(font.has('Ж')).isTrue();
        assertThat(font.has('水')).isFalse();
    }

    @Test
    void edgesAreSmoothInGray() throws IOException {
        assertThat(drawn("O", TrueType.load(DEJAVU, 40), 4).chars().distinct()).hasSizeGreaterThan(12);
    }

    @Test
    void noSignVanishesAtOneBit() throws IOException {
        for (int size = 7; size <= 16; size++) {
            BitmapFont font = TrueType.load(DEJAVU, size);
            for (String sign : "- − . , : ° _ | '".split(" ")) {
                assertThat(drawn(sign, font, 1)).as("%s at %d", sign, size).contains("1");
            }
        }
    }

    @Test
    void refusesADamagedFileByItsName() throws IOException {
        byte[] cut = Arrays.copyOf(Files.readAllBytes(DEJAVU), 100);
        assertThatExceptionOfType(BadFontException.class)
                .isThrownBy(() -> TrueType.load(new ByteArrayInputStream(cut), "cut.ttf", 12))
                .withMessageStartingWith("cut.ttf: not a TrueType or OpenType font, or a damaged one");
        assertThatIllegalArgumentException().isThrownBy(() -> TrueType.load(DEJAVU, 0));
    }

    @Test
    void withoutAFontConfigurationItSaysWhatToInstall(@TempDir Path home) throws Exception {
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + home,
                        "-cp",
                        System.getProperty("java.class.path"),
                        TrueTypeTest.class.getName())
                .redirectErrorStream(true);
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .contains("IOException: " + DEJAVU + ": Java's font system cannot start.", "apt install fontconfig");
    }

    public static void main(String[] args) throws IOException {
        TrueType.load(DEJAVU, 12);
    }
}
