package dev.chipwright.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import dev.chipwright.simulator.tool.Simulations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which row each common shows. The values are from the SSD1306's datasheet, where RAM row r has a dot in column r. */
class CommonsTest {
    private static final String ON = "8D 14 AF";

    private static Host diagonal(Host host) throws IOException {
        for (int page = 0; page < 8; page++) {
            host.cmd("00 10 B" + page)
                    .data("00".repeat(8 * page) + "01 02 04 08 10 20 40 80" + "00".repeat(120 - 8 * page));
        }
        return host.cmd(ON);
    }

    /** The RAM row on each of some lines of the glass, or a dash. */
    private static String rowsOn(Host host, int... lines) {
        List<String> rows = host.chip.screen().rows();
        return IntStream.of(lines)
                .map(y -> rows.get(y).indexOf('1'))
                .mapToObj(row -> row < 0 ? "-" : "" + row)
                .collect(Collectors.joining(" "));
    }

    /** Tables 10-1 and 10-2, for COM0, 7, 8, 47, 55 and 63. */
    @ParameterizedTest
    @CsvSource({
        "C0 A8 3F D3 00 40, 0 7 8 47 55 63",
        "C0 A8 3F D3 08 40, 8 15 16 55 63 7",
        "C0 A8 3F D3 00 48, 8 15 16 55 63 7",
        "C0 A8 37 D3 00 40, 0 7 8 47 55 -",
        "C0 A8 37 D3 08 40, 8 15 16 55 - 7",
        "C0 A8 37 D3 00 48, 8 15 16 55 63 -",
        "C8 A8 3F D3 00 40, 63 56 55 16 8 0",
        "C8 A8 3F D3 08 40, 7 0 63 24 16 8",
        "C8 A8 3F D3 00 48, 7 0 63 24 16 8",
        "C8 A8 2F D3 00 40, 47 40 39 0 - -",
        "C8 A8 2F D3 08 40, - - 47 8 0 -",
        "C8 A8 2F D3 00 48, 55 48 47 8 - -",
        "C8 A8 2F D3 08 50, - - 63 24 16 -",
    })
    void multiplexRatioOffsetAndStartLine(String commands, String rows) throws IOException {
        assertThat(rowsOn(diagonal(Host.of("ssd1306")).cmd(commands), 0, 7, 8, 47, 55, 63))
                .isEqualTo(rows);
    }

    /** Table 10-3, for the pads COM0, 31, 32 and 63, to which this glass is wired in order. */
    @ParameterizedTest
    @CsvSource({
        "DA 02 C0, 0 31 32 63", "DA 22 C0, 32 63 0 31", "DA 02 C8, 63 32 31 0", "DA 22 C8, 31 0 63 32",
        "DA 12 C0, 0 62 1 63", "DA 32 C0, 1 63 0 62", "DA 12 C8, 63 1 62 0", "DA 32 C8, 62 0 63 1",
    })
    void theLayoutOfTheCommons(String commands, String rows) throws IOException {
        Host host = diagonal(Host.withPanel("ssd1306", "interleaved: false")).cmd(commands);
        assertThat(rowsOn(host, 0, 31, 32, 63)).isEqualTo(rows);
    }

    @Test
    void aGlassIsWiredAsStartUpLeavesTheChipAndAWrongLayoutInterleavesIt() throws IOException {
        Host host = diagonal(Host.withPanel("ssd1306", "height: 64"));
        assertThat(rowsOn(host, 0, 1, 2, 3)).isEqualTo("0 1 2 3");
        assertThat(rowsOn(host.cmd("DA 02"), 0, 1, 2, 3)).isEqualTo("0 32 1 33");
        assertThat(rowsOn(diagonal(Host.of("ssd1306")).cmd("DA 02"), 0, 1, 2, 3))
                .as("no panel")
                .isEqualTo("0 1 2 3");
    }

    @Test
    void aMirroredGlassOfHalfTheHeightNeedsItsOwnRatio() throws IOException {
        Host host = diagonal(Host.withPanel("ssd1306", "height: 32, mirror_y: true"))
                .cmd("C8");
        assertThat(rowsOn(host.cmd("A8 1F"), 0, 31)).isEqualTo("0 31");
        assertThat(rowsOn(host.cmd("A8 3F"), 0, 31)).isEqualTo("32 63");
    }

    @Test
    void aFirstCommonThatDependsOnTheMirror() throws IOException {
        Chip chip = Specs.read(new Source("scan.yaml", """
                format: 1
                chip: Scan
                registers: {X: {bits: 4, reset: 0}, P: {bits: 2, reset: 0}, MY: {bits: 1, reset: 0}, MUX: {bits: 5, reset: 31}}
                commands: {x: {bits: 0000 X}, p: {bits: 1011 00 P}, my: {bits: 1100 MY 000}, mux: {bits: 010 MUX}}
                memory: {columns: 16, rows: 32, page: P, column: X}
                glass: {mirror_y: MY, scan: {lines: MUX + 1, first_common: "MY ? 31 - MUX : 0"}}
                sequences: {start_up: [configure, clear]}
                buses: {spi4: {}}
                """)).orElseThrow();
        Panel panel = Specs.readPanel(
                        new Source(
                                "half.yaml",
                                "{format: 1, panel: Half, chip: Scan, height: 16, mirror_y: true, registers: {MUX: 15}}"),
                        chip)
                .orElseThrow();
        Host host = new Host(Simulations.of(chip, Optional.of(panel), List.of()));
        host.cmd("C8 4F B0 00").data("00".repeat(16)).cmd("B1 00").data("00".repeat(15) + "02");
        assertThat(host.dotsOf(1)).containsExactly("15/9");
    }

    @Test
    void aMirrorThatActsOnWritingLeavesWhatIsStored() throws IOException {
        Host host = diagonal(Host.of("ssd1306")).cmd("A1");
        assertThat(rowsOn(host, 0, 63)).isEqualTo("0 63");
        assertThat(host.cmd("B0 02 10").data("01").dotsOf(1)).startsWith("0/0", "125/0");
    }

    @Test
    void glassThatEmitsLightIsLightOnDark() throws IOException {
        Screen screen = diagonal(Host.of("ssd1306")).chip.screen();
        assertThat(List.of(screen.emitsLight(), screen.isColour())).containsExactly(true, false);
        assertThat(List.of(screen.rgb(0, 0), screen.rgb(1, 0))).containsExactly(0xFFFFFF, 0);
        var image = ImageIO.read(new ByteArrayInputStream(screen.toPng(1)));
        assertThat(image.getRaster().getSamples(0, 0, 2, 1, 0, (int[]) null)).containsExactly(255, 0);
    }

    @Test
    void ramThatTheChipHasMovedIsLostOnceItStops() throws IOException {
        Host host = diagonal(Host.of("ssd1306"));
        Screen before = host.chip.screen();
        assertThat(host.cmd("26 00 00 00 07 00 FF 2F").chip.screen()).isEqualTo(before);
        assertThat(host.cmd("2E").chip.screen()).isNotEqualTo(before);
        assertThat(diagonal(host).chip.screen()).isEqualTo(before);
        assertThat(host.findings()).isEmpty();
    }

    @Test
    void aRuleIsJudgedBeforeDataOrBeforeItsCommand() throws IOException {
        Host scrolling = Host.of("ssd1306").cmd(ON).pause().cmd("26 00 00 00 07 00 FF 2F");
        assertThat(scrolling.findings()).isEmpty();
        assertThat(scrolling.data("FF FF").chip.findings())
                .singleElement()
                .matches(found -> found.kind() == Finding.Kind.RULE && found.count() == 1);
        Host converter = Host.of("sh1106").cmd("AD 8B AF").pause();
        assertThat(converter.findings()).isEmpty();
        assertThat(converter.cmd("AD 8A AD 8B").chip.findings())
                .anyMatch(found -> found.kind() == Finding.Kind.RULE && found.count() == 2);
    }
}
