package dev.chipwright.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SafeTextTest {
    /** The ranges are the production "Char" of XML 1.0. One character outside them makes a whole SVG unreadable. */
    @Test
    void letsNothingPassThatXmlForbids() {
        IntStream forbidden = IntStream.rangeClosed(0, 0xFFFF)
                .filter(c -> !(c >= 0x20 && c <= 0xD7FF) && !(c >= 0xE000 && c <= 0xFFFD));
        assertThat(forbidden).allMatch(SafeText::isControl);
    }

    @Test
    void spellsOutWhatCannotBeShown() {
        assertThat(SafeText.line("25 °C\u001B[2J\n\uFFFE")).isEqualTo("25 °C<U+001B>[2J <U+FFFE>");
    }
}
