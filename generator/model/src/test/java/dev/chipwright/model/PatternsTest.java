package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.print.PatternPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 0 0 0 0 0 0 1 | x x EV;       1000 0001 | xx EV[5:0]
            10000001 * * EV[5:0];           1000 0001 | xx EV[5:0]
            1111 XXXX;                      1111 xxxx
            0 x 1 0 0 x 0 1;                0x 10 0x 01
            1010111 d;                      1010 111 D
            1111 11 EV[5] EV[4];            1111 11 EV[5:4]
            1111 11 EV[4] EV[5];            1111 11 EV[4] EV[5]
            1010 1 EV 00000;                1010 1 EV[5:3] | EV[2:0] 0 0000
            """)
    void readsAsTheDatasheetPrintsIt(String text, String printed) {
        Chip chip = Samples.withPattern(text).orElseThrow();
        assertThat(PatternPrinter.print(chip.commands().get(0).pattern(), chip)).isEqualTo(printed);
    }

    @Test
    void labelsEachBit() {
        Chip chip = Samples.withPattern("1 x D 0 EV[5:2]").orElseThrow();
        assertThat(PatternPrinter.cells(chip.commands().get(0).pattern().bytes().get(0), chip))
                .containsExactly("1", "x", "D", "0", "EV5", "EV4", "EV3", "EV2");
    }

    /** The check splits commands into groups; trying every pair of bytes is the plain way to the same answer. */
    @Test
    void overlapsAreFoundExactlyWhereSomeBytesMatchTwoCommands() {
        Random random = new Random(7);
        int overlapping = 0;
        for (int round = 0; round < 200; round++) {
            List<String> patterns = new ArrayList<>();
            StringBuilder spec = new StringBuilder("format: 1\nchip: Random\nregisters: {}\ncommands:\n");
            for (int i = 0; i < 5; i++) {
                String pattern = bits(random) + (random.nextBoolean() ? bits(random) : "");
                patterns.add(pattern);
                spec.append("  c")
                        .append(i)
                        .append(": {bits: ")
                        .append(pattern.replace("", " "))
                        .append("}\n");
            }
            boolean expected = IntStream.range(0, 256).anyMatch(word -> matches(patterns, word) > 1);
            assertThat(Samples.read(spec.toString()).diagnostics().stream()
                            .anyMatch(d -> d.code() == Code.COMMAND_OVERLAP))
                    .as(spec.toString())
                    .isEqualTo(expected);
            overlapping += expected ? 1 : 0;
        }
        assertThat(overlapping).isBetween(20, 180);
    }

    private static String bits(Random random) {
        return random.ints(4, 0, 7)
                .mapToObj(i -> "000111x".substring(i, i + 1))
                .collect(Collectors.joining("", "1111", ""));
    }

    /** {@code word} holds the low nibbles of two bytes. */
    private static long matches(List<String> patterns, int word) {
        String nibbles = Integer.toBinaryString(word | 0x100).substring(1);
        String sent = "1111" + nibbles.substring(0, 4) + "1111" + nibbles.substring(4);
        return patterns.stream()
                .filter(p -> IntStream.range(0, p.length())
                        .allMatch(i -> p.charAt(i) == 'x' || p.charAt(i) == sent.charAt(i)))
                .count();
    }
}
