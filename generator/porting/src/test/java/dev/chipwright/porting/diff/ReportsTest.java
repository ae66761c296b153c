package dev.chipwright.porting.diff;

import static dev.chipwright.porting.diff.Edits.diff;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final SpecDiff SWAPPED = diff("st7525", "1100 0 MY MX 0", "1100 MY 0 MX 0");

    @Test
    void textPutsTheTrapsFirstAndTheBitsAboveEachOther() {
        String text = diff("st7545t", "0 0 1 0 0 PD V H", "0 0 1 0 0 V PD H").toText(false);

        assertThat(text)
                .containsSubsequence("Valid on both, but different\n  22..25 ", "The same\n")
                .endsWith("""
                        Commands
                          wire        function set  bits changed
                                        - 0 0 1 0 0 PD V  H
                                        + 0 0 1 0 0 V  PD H

                        1 change: 0 compatible, 0 breaking the generated API, 1 changing the bytes on the wire.
                        """);
    }

    @Test
    void aDepthInPagesKeepsTheNameOfItsKey() {
        assertThat(diff("st7525", "bits_per_pixel: 1", "bits_per_pixel: 2").toText(false))
                .contains("bits_per_pixel  changed: 1 -> 2");
    }

    @Test
    void colourAddsNothingButColour() {
        assertThat(SWAPPED.toText(true)).contains("\u001b[31m");
        assertThat(SWAPPED.toText(true).replaceAll("\u001b\\[\\d+m", "")).isEqualTo(SWAPPED.toText(false));
    }

    @Test
    void markdownHasTablesAndTheBitsInABlock() {
        assertThat(SWAPPED.toMarkdown())
                .startsWith("## ST7525 → ST7525\n")
                .contains("| C4, C6 | set scan direction | undefined |\n")
                .contains(
                        "| **wire** | commands | set scan direction | bits changed | 1 1 0 0 0 MY MX 0 | 1 1 0 0 MY 0 MX 0 |\n")
                .endsWith("""
                        ```diff
                        # set scan direction
                        - 1 1 0 0 0  MY MX 0
                        + 1 1 0 0 MY 0  MX 0
                        ```
                        """);
    }

    @Test
    void jsonParsesAndHasEveryPart() throws IOException {
        assertThat(values(SWAPPED.toJson()))
                .containsEntry("/breaking", "true")
                .containsEntry("/porting/safe", "false")
                .containsEntry("/porting/gone/0/opcodes/1", "C6")
                .containsEntry("/porting/gone/0/bank", "null")
                .containsEntry("/porting/new/0/bytes", "C8, CA")
                .containsEntry("/changes/0/item", "set scan direction")
                .containsEntry("/changes/0/classes/0", "wire")
                .containsEntry("/changes/0/new", "1 1 0 0 MY 0 MX 0");
    }

    @Test
    void textFromASpecStaysText() throws IOException {
        SpecDiff diff = diff(
                "st7525",
                "1010 00 FR\\[1:0\\]\", doc: [^}]*",
                "1010 01 FR[1:0]\", doc: \"<script>|`x`\\\\e[2J\"",
                "1010 010 AP",
                "1010 000 AP",
                "1010 011 INV",
                "1010 001 INV");

        assertThat(diff.toText(true)).contains("<script>|`x`<U+001B>[2J");
        assertThat(diff.toMarkdown()).contains("&lt;script&gt;\\|\\`x\\`").doesNotContain("<script>", "\u001b");
        assertThat(diff.toJson()).doesNotContain("\u001b");
        assertThat(values(diff.toJson())).containsValue("now: <script>|`x`\u001b[2J");
    }

    private static Map<String, String> values(String json) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }
}
