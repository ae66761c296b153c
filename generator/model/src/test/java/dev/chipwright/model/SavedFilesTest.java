package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.text.TextFiles;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A spec means the same however it was saved. */
class SavedFilesTest {
    private static final String MEANING =
            Samples.meaning(Samples.read(Samples.SOUND).orElseThrow());

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void inAnyEncodingWithCrlf(String charset, boolean mark) throws IOException {
        String text =
                (mark ? "\uFEFF" : "") + Samples.SOUND.replace("\n", "  \r\n").stripTrailing();
        Path file = Files.write(folder.resolve("SOUND.YAML"), text.getBytes(charset));
        assertThat(Samples.meaning(Specs.read(file).orElseThrow())).isEqualTo(MEANING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE"})
    void withKeysAndKeywordsInUpperCaseInAnyLocale(String tag) {
        String words = "format|chip|straps|registers|bits|commands|bank|kind|quantities|is|unit|rules|severity|memory"
                + "|mirror_x|inverted(?=:)|start_up|i2c|spi4|framing|lcd_voltage|selected_by|variants|with|wait|fix"
                + "|configure|warning|unknown|control_byte|carry|always|basic(?=,  ?bits)|yes";
        String text = Pattern.compile("\\b(" + words + ")(?=[:,}\\] ])(?! (known|off))")
                .matcher(Samples.SOUND)
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(text).contains("REGISTERS:", "CONFIGURE", "I2C:");
            assertThat(Samples.meaning(Samples.read(text).orElseThrow()))
                    .isEqualToIgnoringCase(MEANING)
                    .contains("id=lcd_voltage", "name=bank");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void withFixedSpacesFromAWebPage() {
        Chip chip = Samples.read(Samples.SOUND.replace(' ', '\u00A0')).orElseThrow();
        assertThat(Samples.meaning(chip)).isEqualTo(MEANING);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Экран, true",
        "GBK, 液晶显示, true",
        "windows-1252, «Déjà» ±5°… créée, false",
        "UTF-8, Экран, false"
    })
    void anotherCodePageGetsAWarning(String charset, String doc, boolean warns) throws IOException {
        String text = "format: 1\nchip: Mine\nextends: st7525\ndoc: " + doc;
        Path file = Files.write(folder.resolve("mine.yaml"), text.getBytes(charset));
        Result<Chip> result = Specs.read(file);
        assertThat(result.diagnostics().stream().map(Diagnostic::code))
                .isEqualTo(warns ? List.of(Code.ENCODING) : List.of());
        assertThat(result.orElseThrow().about().doc().equals(doc)).isNotEqualTo(warns);
    }

    @Test
    void brokenUtf16IsRefusedByName() throws IOException {
        Path file = Files.write(folder.resolve("cut.yaml"), new byte[] {(byte) 0xFF, (byte) 0xFE, 'a', 0, 'b'});
        Diagnostic fault = Specs.read(file).diagnostics().get(0);
        assertThat(fault.code()).isEqualTo(Code.ENCODING);
        assertThat(fault.headline()).startsWith(file.toString()).contains("UTF-16LE");
    }

    @Test
    void aStreamDecodesAcrossItsBuffers() throws IOException {
        String text = "aµ€😀".repeat(10_000);
        byte[] bytes = Arrays.copyOf(text.getBytes(StandardCharsets.UTF_8), 100_001);
        bytes[100_000] = (byte) 0xE9;
        try (BufferedReader reader = TextFiles.open(new ByteArrayInputStream(bytes))) {
            assertThat(reader.readLine()).isEqualTo(text + "é");
        }
    }
}
