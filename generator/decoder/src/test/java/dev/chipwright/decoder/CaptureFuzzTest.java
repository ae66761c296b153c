package dev.chipwright.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.text.BadTextException;
import dev.chipwright.model.text.SafeText;
import dev.chipwright.model.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * No input makes the readers or the decoder throw, puts a control character into the report, or breaks its JSON. An
 * input's length chooses the chip and the options, so that a saved input is a plain capture.
 */
class CaptureFuzzTest {
    private static final List<String> CHIPS = List.of("st7545t", "st7541", "st7525", "st7565p", "st7548t", "st7565p");
    private static final Map<String, Panel> PANELS = new HashMap<>();
    private static final JsonFactory JSON = new JsonFactory();

    /** Seeded with traces and pasted bytes. */
    @FuzzTest(maxDuration = "5m")
    void traces(byte[] file) throws IOException {
        decode(decoder(file), file);
    }

    /** Seeded with the exports of logic analysers. */
    @FuzzTest(maxDuration = "5m")
    void captures(byte[] file) throws IOException {
        Decoder.A0[] sources = Decoder.A0.values();
        decode(file.length % 7 < sources.length ? decoder(file).a0(sources[file.length % 7]) : decoder(file), file);
    }

    private static Decoder decoder(byte[] file) {
        String name = CHIPS.get(file.length % CHIPS.size());
        Chip chip = Chips.named(name);
        Optional<Panel> panel = file.length % 11 < 5
                ? Optional.of(PANELS.computeIfAbsent(name, key -> Chips.panel(key, "width: 64, height: 16")))
                : Optional.empty();
        return new Decoder(chip, panel, List.of()).midStream(file.length % 13 < 4);
    }

    private static void decode(Decoder decoder, byte[] file) throws IOException {
        var report = new StringWriter();
        try (Reader text = TextFiles.open(new ByteArrayInputStream(file))) {
            if (file.length % 5 == 0) {
                decoder.toJson(text, report);
                try (JsonParser json = JSON.createParser(report.toString())) {
                    assertThat(json.nextToken()).isEqualTo(JsonToken.START_OBJECT);
                    assertThat(json.skipChildren().nextToken()).isNull();
                }
            } else {
                decoder.toText(text, report);
            }
        } catch (BadTextException refused) {
            assertThat(refused.reason()).isNotBlank();
        }
        assertThat(report.toString().codePoints().filter(c -> c != '\n' && SafeText.isControl(c)))
                .isEmpty();
    }
}
