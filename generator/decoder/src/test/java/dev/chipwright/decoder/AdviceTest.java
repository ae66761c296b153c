package dev.chipwright.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Finding.Kind;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the decoder says beyond the chip's own faults. */
class AdviceTest {
    private static final String PANEL =
            "width: 128, height: 8, column_offset: 4, mirror_x: true, bias: 1/9, registers: {RR: 4, EV: 32}";
    private static final String START = "cmd A1 24 81 20 2F AF\n";
    private static final String PAGE = "data" + " 00".repeat(128) + "\n";

    @Test
    void eachReasonForABlankScreenHasItsBytes() {
        assertThat(Decoded.of("st7548t", "cmd 3D").messages(Kind.BLANK))
                .containsExactly(
                        "Nothing shows: the chip is powered down. Send 39 (function set).",
                        "Nothing shows: the display is off. Send CB 38 05 0C"
                                + " (set volume, function set, set high range, display control).",
                        "Nothing shows: the LCD supply is off while the volume is 0."
                                + " Send 38 05 39 CB (function set, set high range, function set, set volume).");
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7545t", "st7548t", "st7541", "st7525", "st7565p", "window", "banks"})
    void followingTheAdviceLightsTheGlass(String chip) {
        List<String> reasons = Decoded.of(chip, "").messages(Kind.BLANK);
        String bytes = reasons.stream()
                .map(reason -> reason.replaceAll(".* Send | \\(.*", ""))
                .collect(Collectors.joining(" "));
        Decoded mended = Decoded.of(chip, bytes);
        assertThat(reasons).isNotEmpty();
        assertThat(mended.screen().blankReasons()).isEmpty();
        assertThat(mended.faults()).allMatch(finding -> finding.kind() == Kind.UNSET);
    }

    @Test
    void adviceLowersTheVolumeBeforeItRaisesTheRatio() {
        Decoder decoder = Decoded.decoder("st7565p", "mirror_x: true, bias: 1/9, registers: {RR: 7, EV: 24}");
        String trace = "cmd A2 A1 22 81 3F 2F AF";
        assertThat(Decoded.of(decoder, trace).messages(Kind.PANEL))
                .anyMatch(message -> message.contains("Send 81 18 27 "));
        assertThat(Decoded.of(decoder, trace + " 81 18 27").faults())
                .noneMatch(finding -> finding.isError() || finding.message().contains("voltage"));
    }

    @Test
    void aVoltageAboveTheLimitIsLoweredBeforeTheSupplyComesOn() {
        String trace = "cmd 27 81 3F AF";
        String bytes = Decoded.of("st7565p", trace).messages(Kind.BLANK).get(0).replaceAll(".* Send | \\(.*", "");
        assertThat(bytes).endsWith(" 2F");
        assertThat(Decoded.of("st7565p", trace + " " + bytes).result().findings())
                .isEmpty();
    }

    @Test
    void whatAPanelDoesNotStateIsNotCompared() {
        assertThat(Decoded.of(Decoded.decoder("st7565p", "width: 128, height: 64"), "cmd A3 A1 24 81 0C 2F AF")
                        .messages(Kind.PANEL))
                .allMatch(message -> message.contains("never written"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cmd 21;cmd 36;data 08 | The colour order is BGR, and the Module needs RGB. Red and blue have changed places. Send 36 00",
                "cmd 20                | The inversion is off, and the Module needs on. The picture is a negative. Send 21",
                "cmd 21;cmd 36;data 20 | The picture's rows and columns have changed places. Send 36 00",
            })
    void aColourChipsWiringIsCompared(String lines, String message) {
        assertThat(Decoded.of(Decoded.decoder("st7789", "inverted: true"), lines.replace(';', '\n'))
                        .messages(Kind.PANEL))
                .filteredOn(found -> !found.contains("never written"))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aDriverThatSuitsThePanelHasNoFinding() {
        assertThat(Decoded.of(Decoded.decoder("st7565p", PANEL), START + "cmd 04\n" + PAGE)
                        .result()
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "81 30 | The LCD voltage is 9.53 V, and the Module needs 8.49 V. The picture will be too dark. Send 81 20",
                "22    | The LCD voltage is 6.79 V, and the Module needs 8.49 V. The picture will be faint. Send 24",
                "A3    | The bias is 1/7, and the Module needs 1/9. The contrast will be off. Send A2",
                "A0    | The mirror x (ADC) is 0, and the Module needs 1. The picture is mirrored left to right. Send A1",
                "C8    | The mirror y (SHL) is 1, and the Module needs 0. The picture is mirrored top to bottom. Send C0",
                "45    | The start line (S) is 5, and the Module needs 0. The picture is shifted vertically. Send 40",
            })
    void aSettingThatDiffersFromThePanelsIsFound(String command, String message) {
        String trace = START + "cmd 04\n" + PAGE + "cmd " + command;
        assertThat(Decoded.of(Decoded.decoder("st7565p", PANEL), trace).faults())
                .singleElement()
                .asString()
                .startsWith("line 4: warning: " + message);
    }

    @Test
    void aMissingOffsetShowsOnBothSides() {
        assertThat(Decoded.of(Decoded.decoder("st7565p", PANEL), START + PAGE).messages(Kind.PANEL))
                .satisfiesExactly(
                        offset -> assertThat(offset).contains("columns 0..3", "column offset of 4"),
                        missed -> assertThat(missed).contains("columns 128..131 are never written"));
    }

    @Test
    void aCaptureFromMidStreamKnowsOnlyWhatItSees() {
        Decoded decoded = Decoded.of(
                Decoded.decoder("st7565p").midStream(true), "data FF\ncmd 2F B1 10\ndata FF\ncmd 02\ndata 01");
        assertThat(decoded.text()).contains("volume (EV) = unknown", "at an unknown place", "page 1, column 2");
        assertThat(decoded.result().findings()).extracting(Finding::isError).containsExactly(false);
        assertThat(String.join("", decoded.screen().rows())).containsOnlyOnce("1");
        assertThat(decoded.screen().level(2, 8)).isOne();
    }

    @Test
    void aCommandThatDependsOnAnUnknownBankIsNotGuessed() {
        assertThat(Decoded.of(Decoded.decoder("st7545t").midStream(true), "cmd 85 20 85")
                        .listing())
                .containsExactly("85 unknown bank", "20 function set", "85 set column");
    }

    @Test
    void ofTwoPossibleAddressesOneIsTheChip() {
        String trace = "i2c 3C 00 21\ni2c 3D 00 22\ni2c 68 01\n";
        Decoded first = Decoded.of("st7545t", trace);
        assertThat(first.listing()).containsExactly("21 function set");
        assertThat(first.text()).contains("--address", "Ignored 2 I2C transactions");
        Decoded chosen = Decoded.of(Decoded.decoder("st7545t").address(0x3D), trace);
        assertThat(chosen.listing()).containsExactly("22 function set");
        assertThat(chosen.faults()).isEmpty();
    }

    @Test
    void dataIsFoldedIntoRunsAlongThePointersWay() {
        assertThat(Decoded.of("st7545t", "cmd E4\ndata 01\ndata 02 03\ncmd 22 47\ndata 04 05 06")
                        .text())
                .contains(
                        "page 0, columns 100..101 (2 bytes)",
                        "page 1, column 0 (1 byte)",
                        "pages 7..8, column 1 (2 bytes)",
                        "page 0, column 2 (1 byte)");
    }
}
