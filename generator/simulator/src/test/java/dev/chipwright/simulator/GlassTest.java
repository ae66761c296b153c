package dev.chipwright.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chipwright.model.Setting;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassTest {
    /** Clears the RAM of an ST7565P, and darkens column 5 of row 10. */
    private static Host oneDot(Host host) throws IOException {
        for (int page = 0; page <= 8; page++) {
            host.cmd("10 00 B" + page).data("00".repeat(132));
        }
        return host.cmd(Host.ST7565P_ON + "B1 10 05").data("04");
    }

    private static List<String> dots(Host host) {
        List<String> dots = new ArrayList<>();
        List<String> rows = host.chip.screen().rows();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = rows.get(y).indexOf('1'); x >= 0; x = rows.get(y).indexOf('1', x + 1)) {
                dots.add(x + "/" + y);
            }
        }
        return dots;
    }

    @ParameterizedTest
    @CsvSource({"E3, 5/10", "A1, 126/10", "C8, 5/53", "44, 5/6", "4B, 5/63", "C8 44, 5/57"})
    void mirrorsAndScrollingMoveWhatIsAlreadyWritten(String commands, String dot) throws IOException {
        assertThat(dots(oneDot(Host.of("st7565p")).cmd(commands))).containsExactly(dot);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "column_offset: 4, row_offset: 8, height: 32 | E3    | 1/2",
                "column_offset: 4, mirror_x: true            | A1    | 1/10",
                "column_offset: 4, mirror_x: true            | A0    | 122/10",
                "start_line: 32, mirror_y: true              | 60 C8 | 5/10",
                "start_line: 32, mirror_y: true              | 40 C8 | 5/42",
                "mirror_y: true                              | C0    | 5/53",
            })
    void aPanelShowsItsPartUprightOnlyWithItsSettings(String keys, String commands, String dot) throws IOException {
        assertThat(dots(oneDot(Host.withPanel("st7565p", keys)).cmd(commands))).containsExactly(dot);
    }

    @Test
    void theDutyStrapLeavesFewerCommonsToMirror() throws IOException {
        Host host = oneDot(Host.of("st7565p", new Setting("SEL", 2))).cmd("C8");
        assertThat(host.chip.screen().height()).isEqualTo(32);
        assertThat(dots(host)).containsExactly("5/21");
    }

    @Test
    void allOnWinsOverInversionAndOffOverBoth() throws IOException {
        Host host = oneDot(Host.of("st7565p"));
        assertThat(dots(host.cmd("A7"))).hasSize(132 * 64 - 1).doesNotContain("5/10");
        assertThat(dots(host.cmd("A5"))).hasSize(132 * 64);
        assertThat(dots(host.cmd("AE 28"))).isEmpty();
        assertThat(host.chip.screen().blankReasons())
                .containsExactly(
                        "the chip is in power save, since the display is off with all dots on",
                        "the LCD supply is off");
    }

    @Test
    void theIconRowIsD0OfItsPageAndDoesNotScroll() throws IOException {
        Host host = oneDot(Host.of("st7565p")).cmd("B8 10 01").data("01 FE 03").cmd("45");
        assertThat(host.chip.screen().icons()).isEqualTo("0101" + "0".repeat(128));
        assertThat(dots(host)).containsExactly("5/5");
    }

    @Test
    void partialDisplayLeavesTheOtherCommonsClear() throws IOException {
        List<String> rows = Host.of("st7541")
                .cmd(Host.ST7541_ON + "A5 44 08 48 10")
                .chip
                .screen()
                .rows();
        assertThat(rows.subList(8, 24)).containsOnly("3".repeat(128));
        assertThat(List.of(rows.get(7), rows.get(24))).containsOnly("0".repeat(128));

        rows = Host.of("st7525").cmd("AF A5 F2 04 F3 0F 85").chip.screen().rows();
        assertThat(rows.subList(4, 16)).containsOnly("1".repeat(192));
        assertThat(List.of(rows.get(3), rows.get(16))).containsOnly("0".repeat(192));
    }

    @Test
    void shadesFollowThePaletteIntoThePng() throws IOException {
        Host host = Host.of("st7541").cmd(Host.ST7541_ON).data("0C 0A");
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(host.chip.screen().toPng(2)));
        assertThat(image.getWidth()).isEqualTo(256);
        // Widths 0, 9, 12 and 15 of 15.
        assertThat(image.getRaster().getSamples(1, 0, 1, 8, 0, (int[]) null))
                .containsExactly(255, 255, 102, 102, 51, 51, 0, 0);

        Screen twelveSteps = host.cmd("92").chip.screen();
        assertThat(twelveSteps.shade(0, 2)).isEqualTo(1);
        assertThat(twelveSteps.shade(0, 3)).as("a width above the steps").isZero();
    }

    @Test
    void textHasTwoRowsOfDotsInALine() throws IOException {
        Host host = Host.withPanel("st7545t", "width: 4, height: 4").cmd(Host.ST7545T_ON + "49");
        assertThat(host.data("00 00 00 01")
                        .cmd("40 80")
                        .data("01 02 0F 00")
                        .chip
                        .screen()
                        .toText())
                .isEqualTo("""
                        ┌────┐
                        │   █│
                        ├────┤
                        │▀▄█ │
                        │  █ │
                        └────┘
                        """);
    }

    @Test
    void aBlankGlassAndADotOffTheScreenSayWhy() {
        SimulatedChip chip = Host.of("st7565p").chip;
        assertThat(chip.screen().toText())
                .endsWith("┘\nThe glass is blank: the display is off; the LCD supply is off.\n");
        assertThatThrownBy(() -> chip.screen().level(132, 5))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessage("The dot (132, 5) is off the screen, where x is 0..131 and y is 0..63.");
    }
}
