package dev.chipwright.porting.padtable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.chipwright.model.diagnostic.SpecException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\tCOM[41]\t-2562.5\t371\n2\tSEG[0]\t1200\t-74.25\n3\t/WR\t0\t0",
                "1,COM41,-2562.5,371\n2, SEG0, 1200, -74.25,,\n3,/WR,0,0\n,,,\n",
                "sep=;\nNr;Name;X;Y\n1;COM41;-2562,5;371\n2;SEG0;1200;-74,25\n3;/WR;0,0;0\n",
                "1;COM41;-2.562,5;371\n2;SEG0;1.200;-74,25\n3;/WR;0;0\n",
                "\"1\",\"COM41\",\"-2562,5\",\"371\"\n2,SEG0,1200,\"-74,25\"\n3,/WR,0,0\n",
                "1,COM41,\"-2,562.5\",371\n2,SEG0,\"1,200\",-74.25\n3,/WR,0,0\n",
                "  001  COM<41>  -2562,50  +371  \r\n002 SEG [0] 1200.000 -74,25\r\n003 /WR -0 0\r\n",
                "1 COM41 \u22122562.5 371\n2\u00a0SEG0\u00a01200\u00a0\u2013 74.25\n3 /WR 0 0\n",
                "1.0\tCOM41\t-2\u202f562,5 µm\t371\n2.0\tSEG0\t1'200\t\u201174,25\n3.0\t/WR\t0\t0\n",
                "| **Pad** | **Name** | X (µm) | Y (µm) |\n|:--|---|--:|--:|\n| 1 | COM\\[41\\] | -2562.5 | 371 |\n| 2 | SEG <sub>0</sub> | 1200 | -74.25 |\n| 3 | `/WR` | 0 | 0 |\n",
                "Pad table\n\n\nPAD NO. PIN Name X Y\n1 COM41 -2562.5 371\nVer 1.3  5/51  2007/01/02\nPage 5 of 51\n5\nX1\nPAD NO. PIN Name X Y\n2 SEG0 1200 -74.25\n3 /WR 0 0\n6 of 51\n",
                "No. Name X Y No. Name X Y\n1 COM41 -2562.5 371 3 /WR 0 0\n2 SEG0 1200 -74.25\n",
                "No\tName\tX\tY\t\tNo\tName\tX\tY\n1\tCOM41\t-2562.5\t371\t\t3\t/WR\t0\t0\n2\tSEG0\t1200\t-74.25\t\t-\t-\t-\t-\n",
                "SYMBOL,PAD,Y,X\nCOM41,1,371,-2562.5\nSEG0,2,-74.25,1200\n/WR,3,0,0\n",
                "PAD #;PİN NAME;TYPE;X-AXIS;Y-AXIS;BUMP X\n1;COM41;O;-2562.5;371;40\n2;SEG0;;1200;-74.25;40\n3;/WR;I;0;0;\n",
                "pad,name,x,y,role\n3,/WR,0,0,bus\n2,SEG0,1200,-74.25,segment\n1,COM41,-2562.5,371,common\n",
                "1;COM41;-2,5625E+03;3,71E+02\n2;SEG0;1.2e+03;-7,425E+01\n3;/WR;0,00E+00;0\n",
                "PAD No. PIN Name X Y 1 COM41 -2562.5 371 2 SEG0 1200 -74.25 3 /WR 0 0",
                "No. Name Y X 1 COM41 371 -2562.5 2 SEG0 -74.25 1200 Page 5 of 51 3 /WR 0 0",
                "Pad table\nPAD No.\nPIN Name\nY\nX\n1\nCOM41\n371\n-2562.5\n2\nSEG[0]\n-74.25\n1200\nPage 5 of 51\n3\n/WR\n0\n0",
                "1\nCOM41\n-2562.5\n371\n\n2\nSEG0\n1200\n-74.25\n\n3\n/WR\n0\n0\n",
                "1 COM41 -2562.5 371   Note:\n2 SEG0 1200 -74.25   1. Unit: um\n3 /WR 0 0   2. Tolerance is 0.05 um.",
                "No,Name,X,Y\n1,COM41,-2562.5,371,,Bump size\n2,SEG0,1200,-74.25,,1~12,40,90\n3,/WR,0,0",
                "1 COM41 -2562.5 371   Pad no. Pad Name X-pos Y-pos\n2 SEG0 1200 -74.25   3 /WR 0 0",
                "Bumps   1 COM41 -2562.5 371\nface up   2 SEG0 1200 -74.25\n3 /WR 0 0",
                "1 COM41 -2562.5 371\n2 SEG0 1200 -74.25   A1 -7480 251.58\n3 /WR 0 0\nALIGNMENT_R 4841 -220",
                "1 COM41 -2562.5 371\n1999 Apr 12  25\n2 x 84 pixels matrix driver\n2 SEG0 1200 -74.25\n3 /WR 0 0\n12 April 1999  26",
                "Unit: mm\n1 COM41 -2.5625 0.371\n2 SEG0 1.200 -0.07425\n3 /WR 0 0\n",
                "1 COM41 -2562.5 371\n2 SEG0 1200 -74.25\n\f2 SEG0 1200 -74.25\n3 /WR 0 0\n"
            })
    void everyFormGivesTheSamePads(String table) {
        assertThat(SkeletonImports.rows(table))
                .containsExactly("1 COM41 -2562.5 371", "2 SEG0 1200 -74.25", "3 /WR 0 0");
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("1 A 0 0\n2 B 1O 0\n3 C 2 0", "pads.txt:2:1: error[syntax]: this looks like a pad"),
                arguments("No Name X Y\n1 A O 0\n2 B 1 0", "it stands where pad 1 is missing"),
                arguments("1 A 0 0\n2 B 10\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2 B\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\nZ B 10 0\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2 B O 10 0 0\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2~5 NC 10 0\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0 3 C 5 5\n2 B 1 1 4 D 6\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2 B 1 000 5\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2 B 1 5 mm\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0\n2 No connect 1O 0\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 SEG0 0 0\nSEG1 10 0\n", "pads.txt:2:1: error[syntax]"),
                arguments("1 A 0 0 3 C 5 5\n2 B 1 1 4 D\n", "pads.txt:2:1: error[syntax]"),
                arguments("1\nA\n0\n0\n2\nB\n1\n1\n3\nC\n2O\n2\n", "pads.txt:9:1: error[syntax]"),
                arguments("No Name X Y 1 A 0 0 2 B 1O 0 3 C 2 0", "pads.txt:1:1: error[syntax]"),
                arguments("1,A,0,0\n2,B,12,5,3,5\n", "pads.txt:2:1: error[syntax]"),
                arguments("1\tA\t0\t0\n2\tB\t\t7\n", "pads.txt:2:1: error[syntax]"),
                arguments(
                        "1;A;1,250;0\n2;B;900;0",
                        "pads.txt:1:1: error[ambiguous-value]: 1,250 could be 1250 or have three decimals"),
                arguments(
                        "No Name X(mm) Y(mm)\n1 A 1 1\nUnit: um", "error[ambiguous-value]: the table gives two units"),
                arguments("1 A 0 0\n5 B 1 0", "pads.txt:2:1: error[pad-gap]: pads 2..4 are missing"),
                arguments("2 A 0 0", "pad 1 is missing"),
                arguments("0 A 0 0\n1 B 1 1", "there is no pad 0"),
                arguments("1 A 0 0\n2 B 1 0\n2 C 2 0", "pads.txt:3:1: error[pad-repeated]: pad 2 is also on line 2"),
                arguments("1 A 0 0\n2 B 1 0\n3 C 2 0\n1 D 0 0\n2 E 1 0", "pad 3 is missing"),
                arguments(
                        "1 A 0 0\n2 B\0 1 1",
                        "pads.txt:2:1: error[bad-name]: the name B<U+0000> has a control character"),
                arguments("1 A 0 0\nFooter\nMore\nTitle\nUnit\n2 B 10\n", "pads.txt:6:1: error[syntax]"),
                arguments(
                        "No,Name,X (mm),Y (um)\n1,A,1,1",
                        "pads.txt:1:1: error[ambiguous-value]: the table gives two units"),
                arguments("1 A0..A9 0 0", "would be read as a range"),
                arguments("1 A 0 0\n999999999 B 1 0", "pads 2..999999998 are missing"),
                arguments("1 A 99999999999 0", "error[limit]"),
                arguments("x\n".repeat(40_001), "more than 40000 lines"),
                arguments("Nothing here", "no pad table found"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(String table, String message) {
        assertThatThrownBy(() -> SkeletonImports.of(table))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\n"})
    void aLostOrDamagedNumberIsNeverPassedOver(String separator) {
        List<String> cells = List.of("1 VDD -300 -200 2 VSS -200 -200 3 SEG0 -100 200 4 SEG1 -50 200".split(" "));
        for (int at = 0; at < cells.size(); at++) {
            for (String damage : at % 4 == 1 ? List.<String>of() : List.of("", "1O", "?")) {
                List<String> damaged = new ArrayList<>(List.of("No", "Name", "X", "Y"));
                damaged.addAll(cells);
                damaged.set(4 + at, damage);
                assertThatThrownBy(() -> SkeletonImports.of(String.join(separator, damaged)), "%s", damaged)
                        .isInstanceOf(SpecException.class);
            }
        }
    }

    @Test
    void aTableOnOneLineMayBeLong() {
        List<String> rows = IntStream.rangeClosed(1, 300)
                .mapToObj(pad -> pad + " SEG" + pad + " " + 10 * pad + " -5")
                .toList();

        assertThat(SkeletonImports.rows("PAD No. PIN Name X Y " + String.join(" ", rows)))
                .isEqualTo(rows);
    }

    @Test
    void everySkippedLineIsReported() {
        PadImport imported = SkeletonImports.of("Title\n1 A 0 0\nFooter \u001b[2J\n2 B 9 0\n2 B 9 0\n");

        assertThat(imported.remarks())
                .startsWith(
                        "pads.txt:1: skipped: Title",
                        "pads.txt:3: skipped: Footer <U+001B>[2J",
                        "pads.txt:5: skipped: pad 2 is also on line 4");
    }

    @Test
    void whatMayBeMisreadGetsARemark() {
        assertThat(SkeletonImports.of("1 V\u00d0D 1.05E+03 0").remarks())
                .startsWith(
                        "pads.txt:1: check the name V\u00d0D, which is not plain ASCII",
                        "pads.txt:1: check 1.05E+03, which a spreadsheet may have rounded");
    }

    @Test
    void spacesInsideTheQuotesOfANameDoNotCount() {
        assertThat(SkeletonImports.rows("1 \"A \" 0 0\n2 \" SEG[1] \" 9 0")).containsExactly("1 A 0 0", "2 SEG1 9 0");
    }

    @Test
    void runsAreCompact() {
        String table =
                "1 A0 0 5\n2 CSB 10 5\n3 VSS 20 5\n4 VSS 30 5\n5 SEG2 90 -5\n6 SEG1 80 -5\n7 SEG0 70 -5\n8 No connect -3 1\n";

        assertThat(SkeletonImports.of(table).text()).endsWith("""
                  table:
                    1..4: {name: [A0, CSB, VSS, VSS], x: 0, y: 5, dx: 10}
                    5..7: {name: SEG2..SEG0, x: 90, y: -5, dx: -10}
                    8:    {name: "No connect", x: -3, y: 1}
                """);
    }

    @Test
    void aNameCannotAddToTheSpec() {
        assertThat(SkeletonImports.rows("1\tA}, x: #\\\t0\t0\n2\tremoved\t7\t9\n3\t*a\t1\t1"))
                .containsExactly("1 A}, x: #\\ 0 0", "2 removed 7 9", "3 *a 1 1");
    }

    @Test
    void anyPadsSurviveFoldingAndWriting() {
        Random random = new Random(6);
        for (int round = 0; round < 30; round++) {
            List<String> rows = new ArrayList<>();
            int index = 5;
            while (rows.size() < 40) {
                String prefix = List.of("SEG", "T0", "V").get(random.nextInt(3));
                int step = random.nextInt(4) - 1;
                int pitch = 1 + random.nextInt(2);
                for (int i = random.nextInt(5); i >= 0; i--) {
                    index = Math.max(0, index + step);
                    rows.add((rows.size() + 1) + " " + prefix + index + " " + rows.size() * 10 + " "
                            + rows.size() * pitch);
                }
            }
            assertThat(SkeletonImports.rows(String.join("\n", rows))).isEqualTo(rows);
        }
    }
}
