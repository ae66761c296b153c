package dev.chipwright.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How bytes become gray dots. */
class CellsTest {
    private static Host made(String cell) {
        return Host.ofSpec("""
                registers: {A: {bits: 7, reset: 0}}
                commands: {address: {bits: 0 A}, order: {bits: 1000 0000, resets: ["A[6]"]}}
                reads: {data: {}}
                memory: {columns: 8, rows: 8, column: "A[2:0]", page: "A[5:3]", bits_reversed: "A[6]", cells: {%s}}
                buses: {spi4: {reads: [data]}}
                """.formatted(cell));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            width: 8, pixel: 1                                | C1    | 11000001
            width: 8, pixel: 1, first_dot: low                | C1    | 10000011
            height: 8, pixel: 1                               | C1    | 11000001
            height: 4, pixel: 2                               | 1B    | 0123
            width: 2, pixel: 4, first_dot: low                | 1E    | E1
            width: 4, pixel: 4                                | 12 3F | 123F
            width: 4, pixel: 4, first_dot: low                | 12 3F | F321
            height: 8, pixel: 2, planes: true, first_dot: low | 0C 0A | 01230000
            width: 8, pixel: 2, planes: true                  | 0C 0A | 00003210
            """)
    void aCellIsWrittenReversedAndReadBack(String cell, String bytes, String levels) throws IOException {
        for (boolean reversed : List.of(false, true)) {
            String address = reversed ? "40" : "00";
            Host host = made(cell).cmd(address).data(bytes);
            var dots = new StringBuilder();
            for (int i = 0; i < levels.length(); i++) {
                dots.append(Integer.toHexString(
                        cell.startsWith("width") ? host.chip.ramLevel(i, 0) : host.chip.ramLevel(0, i)));
            }
            assertThat((reversed ? dots.reverse() : dots).toString()).isEqualToIgnoringCase(levels);
            byte[] read = new byte[Host.bytes(bytes).length];
            host.cmd(address).ports.a0().set(true);
            host.ports.spi4().read(read, 0, read.length);
            assertThat(read).isEqualTo(Host.bytes(bytes));
        }
    }

    @Test
    void slicesOfOneRegisterMoveAndResetOnTheirOwn() throws IOException {
        Host host = made("width: 2, pixel: 4").cmd("59").data("00").cmd("80");
        assertThat(List.of(host.register("A"), host.register("A[5:3]"), host.register("A[2:0]")))
                .containsExactly(0x1A, 3, 2);
    }

    /** The SSD1327's Tables 7-6 and 7-8: where the high and the low nibble of column 0 go. */
    @ParameterizedTest
    @CsvSource({"00, 1, 0", "03, 126, 127"})
    void twoDotsInAByte(String remap, int high, int low) throws IOException {
        Host host = Host.of("ssd1327").cmd("A0" + remap + "15 00 3F 75 00 7F").data("C3");
        assertThat(List.of(host.chip.ramLevel(high, 0), host.chip.ramLevel(low, 0)))
                .containsExactly(0xC, 0x3);
    }

    /** The ST75256's Figures 27 and 28: the byte 80h at page 1, column 2. MY turns about 21 pages, or 41 in gray. */
    @ParameterizedTest
    @CsvSource({
        "10, 00, 08, 2, 8, 1",
        "10, 00, 0C, 2, 15, 1",
        "10, 03, 08, 253, 152, 1",
        "11, 00, 08, 2, 4, 2",
        "11, 00, 0C, 2, 7, 2",
        "11, 01, 08, 2, 156, 2"
    })
    void aDepthThatARegisterChooses(String mode, String scan, String order, int column, int row, int level)
            throws IOException {
        Host host = Host.of("st75256").cmd("30").cmd("F0", mode).cmd("BC", scan).cmd(order);
        host.cmd("15", "00 FF")
                .cmd("75", "00 28")
                .cmd("5C", "00".repeat(4096))
                .data("00".repeat(4096))
                .data("00".repeat(2304));
        host.cmd("15", "02 02").cmd("75", "01 01").cmd("5C", "80");
        assertThat(host.chip.ramLevel(column, row)).isEqualTo(level);
        assertThat(IntStream.range(0, 162)
                        .map(y -> host.chip.ramLevel(column, y))
                        .sum())
                .isEqualTo(level);
    }

    @Test
    void theStatusComesAfterTheDummyReadsOfItsBus() throws IOException {
        Host host = Host.ofSpec("""
                registers: {D: {bits: 1, reset: 1}}
                commands: {on: {bits: 0000 000 D}}
                reads: {status: {bits: 0100 000 D}}
                buses: {spi4: {reads: [status], status_dummy_reads: 1}}
                """);
        byte[] read = new byte[2];
        host.ports.a0().set(false);
        host.ports.spi4().read(read, 0, 2);
        assertThat(read[0]).isNotEqualTo((byte) 0x41);
        assertThat(read[1]).isEqualTo((byte) 0x41);
    }

    @Test
    void aShortCommandKeepsTheFieldsThatArrived() throws IOException {
        Host host = Host.ofSpec("""
                registers: {R(0..2): {bits: 8, reset: 9}}
                commands: {load: {bits: 0000 0001 | R(0..2), operands: data, shortest: 3}, nop: {bits: 0000 0000}}
                buses: {spi4: {}}
                """);
        host.cmd("01", "05 06").cmd("00");
        assertThat(Stream.of("R0", "R1", "R2").map(host::register)).containsExactly(5, 6, 9);
        assertThat(host.cmd("01", "07 08").findings()).isEmpty();
        assertThat(host.register("R1")).isEqualTo(8);
        assertThat(host.cmd("01", "01").cmd("00").findings()).containsExactly("error truncated");
        assertThat(host.register("R0")).isEqualTo(7);
    }
}
