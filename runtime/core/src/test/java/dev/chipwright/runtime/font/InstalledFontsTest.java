package dev.chipwright.runtime.font;

import static dev.chipwright.runtime.font.FontSamples.describe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Debian's fonts and its font compiler, which .ci/run installs. */
class InstalledFontsTest {
    private static final String CONSOLE = "/usr/share/consolefonts/";
    private static final String X11 = "/usr/share/fonts/X11/misc/";

    private static Path installed(String file) {
        assumeTrue(Files.exists(Path.of(file)), file + " is not installed");
        return Path.of(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {CONSOLE + "Uni2-Terminus16.psf.gz", X11 + "6x13.pcf.gz"})
    void everyFontInTheFolderLoads(String oneOfThem) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(installed(oneOfThem).getParent())) {
            files = all.filter(file -> file.toString().endsWith("f.gz")).toList();
        }
        assertThat(files).hasSizeGreaterThan(300);
        for (Path file : files) {
            assertThat(IntStream.range(0, 0x10000).anyMatch(BitmapFont.load(file)::has))
                    .as("%s", file)
                    .isTrue();
        }
    }

    /** The console's Fixed fonts share most glyphs with X11's, and those in older character sets share all. */
    @ParameterizedTest
    @CsvSource({
        CONSOLE + "Uni2-Fixed13.psf.gz, 8x13.pcf.gz, AgЖя€",
        X11 + "6x13-KOI8-R.pcf.gz, 6x13.pcf.gz, AgЖяё",
        X11 + "6x13-ISO8859-2.pcf.gz, 6x13.pcf.gz, Agłřő"
    })
    void oneFaceInTwoFormsHasTheSameGlyphs(String file, String unicode, String characters) throws IOException {
        BitmapFont font = BitmapFont.load(installed(file));
        BitmapFont expected = BitmapFont.load(installed(X11 + unicode));
        characters.chars().forEach(c -> {
            assertThat(expected.has(c)).isTrue();
            assertThat(describe(font.glyph(c))).isEqualTo(describe(expected.glyph(c)));
        });
    }

    @Test
    void unifontHasTheDotsOfItsSource() throws IOException {
        BitmapFont font = BitmapFont.load(installed(X11 + "unifont.pcf.gz"));
        List<String> source = Files.readAllLines(installed("/usr/share/unifont/unifont.hex"));
        assertThat(source).hasSizeGreaterThan(50_000);
        for (int i = 0; i < source.size(); i += 37) {
            int codePoint = Integer.parseInt(source.get(i).substring(0, 4), 16);
            if (Character.isLetter(codePoint)) {
                String bits = FontSamples.rows(font.glyph(codePoint))
                        .replace(" ", "")
                        .replace('#', '1')
                        .replace('.', '0');
                assertThat(new BigInteger(bits, 2))
                        .as("U+%04X", codePoint)
                        .isEqualTo(new BigInteger(source.get(i).substring(5), 16));
            }
        }
    }

    /** The options choose the padding, the unit, and the order of bits and of bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"-p1 -u1 -m -M", "-p2 -u2 -l -M", "-p4 -u4 -m -L", "-p4 -u1 -l -L", "-p4 -u2 -m -L"})
    void everyLayoutOfPcfGivesTheGlyphsOfItsBdf(String options, @TempDir Path folder) throws Exception {
        // An advance past 127 needs the longer form of metrics.
        String bdf = FontSamples.BDF
                .replace("127774", "9728")
                .replace("DWIDTH 3", options.contains("-l") ? "DWIDTH 300" : "DWIDTH 3");
        Path pcf = folder.resolve("sample.pcf");
        List<String> command =
                new ArrayList<>(List.of(installed("/usr/bin/bdftopcf").toString(), "-o", pcf.toString()));
        command.addAll(List.of(options.split(" ")));
        command.add(Files.writeString(folder.resolve("sample.bdf"), bdf).toString());
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();

        BitmapFont font = BitmapFont.load(pcf);
        assertThat(font.ascent()).isEqualTo(4);
        assertThat(font.descent()).isEqualTo(2);
        for (int codePoint : new int[] {'j', 8486, 9728}) {
            assertThat(describe(font.glyph(codePoint)))
                    .isEqualTo(describe(FontSamples.load(bdf).glyph(codePoint)));
        }
    }
}
