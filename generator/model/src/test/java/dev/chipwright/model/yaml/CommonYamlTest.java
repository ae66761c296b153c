package dev.chipwright.model.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Source;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.load.Specs;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever the reader of common forms gives a tree, the library gives the same, with the same places. */
class CommonYamlTest {
    private static final int ROUNDS = Boolean.getBoolean("chipwright.thorough") ? 5_000_000 : 20_000;

    private static final List<String> PIECES = List.of(
            " ",
            " ",
            "  ",
            "\n",
            "\n",
            "\n\n",
            "\n ",
            "\n  ",
            "\n    ",
            ":",
            ": ",
            ":\n",
            "-",
            "- ",
            ",",
            ", ",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            "#",
            " #",
            " # c: d",
            "\"",
            "'",
            "\"q\"",
            "'q'",
            "\"\"",
            "\\",
            ">-\n",
            ">",
            "|",
            "?",
            "? ",
            "&a",
            "*a",
            "!",
            "%",
            "@",
            "`",
            "~",
            ".",
            "...",
            "---",
            "=",
            "<<",
            "a",
            "k: v",
            "1",
            "-1",
            "µ",
            "Ω",
            "\t",
            "\u00A0",
            "\u0085",
            "\u2003",
            "\u2028",
            "\uFEFF",
            "\uD83D\uDE00");

    private static final String ALL_FORMS = """
            # A comment
            a: plain text # and a comment
            "b": 'single'
            c:   [1, -2, {d: "x: #y", e: []}, f: {g: ~}]
            h:
              - >-
                folded
                lines

              - i: a#b [c]
                j: >-
                  more
              - {k: l, # comment
                 m: [n,
                   o]
                }
              # comment
              - p
            q:
               r:
                s: t:u
            """;

    static List<String> chips() {
        return Specs.bundledChips();
    }

    @ParameterizedTest
    @MethodSource("chips")
    void readsTheBundledSpecs(String chip) {
        assertThat(agrees(bundled(chip))).isTrue();
    }

    @Test
    void readsEachOfItsForms() {
        assertThat(agrees(ALL_FORMS)).isTrue();
        assertThat(agrees(ALL_FORMS.strip())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "---\na: b",
                "a: &x b\nc: *x",
                "a:\n- b",
                "a: b\n  c",
                "a: \"b\\n\"",
                "a: 'b''c'",
                "a: |\n  b",
                "a: >-\n  b\n\n  c",
                "a:\tb",
                "a:\nb: c",
                "a: [b,]",
                "a: {b",
                "a: b: c"
            })
    void leavesOtherFormsAndFaultsToTheLibrary(String text) {
        assertThat(agrees(text)).isFalse();
    }

    @Test
    void givesUpNoLaterThanTheLimits() {
        for (int depth = Limits.NESTING - 4; depth < Limits.NESTING + 2; depth++) {
            assertThat(agrees("a: " + "[".repeat(depth) + "b" + "]".repeat(depth)))
                    .isEqualTo(depth < Limits.NESTING - 1);
        }
        assertThat(agrees("a: [" + "b,".repeat(Limits.NODES - 4) + "b]")).isTrue();
        assertThat(agrees("a: [" + "b,".repeat(Limits.NODES - 3) + "b]")).isFalse();
        assertThat(agrees("a".repeat(1025) + ": b")).isFalse();
    }

    @Test
    void agreesOnDamagedTexts() {
        Random random = new Random(1);
        List<String> lines = bundled(chips().get(0)).lines().toList();
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int first = random.nextInt(lines.size() - 6);
            StringBuilder text = new StringBuilder(
                    switch (round % 3) {
                        case 0 -> ALL_FORMS;
                        case 1 -> "top:\n" + String.join("\n", lines.subList(first, first + 6));
                        default -> "a: ";
                    });
            for (int edits = 1 + random.nextInt(round % 3 == 2 ? 8 : 3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                String piece = random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
                text.replace(at, at + random.nextInt(piece.isEmpty() ? 9 : 2), piece);
            }
            read += agrees(text.toString()) ? 1 : 0;
        }
        assertThat(read).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }

    /** Whether the text is of a common form. If it is, both readers must agree. */
    private static boolean agrees(String text) {
        Source source = new Source("a.yaml", text);
        Optional<Node.Mapping> common = Report.collect(report -> Characters.check(source, report))
                .value()
                .filter(plain -> plain)
                .flatMap(plain -> CommonYaml.read(source, 1));
        if (common.isPresent()) {
            assertThat(Report.collect(report -> YamlReader.readAnyForm(source, 1, report))
                            .value())
                    .as("%s", text)
                    .isEqualTo(common);
        }
        return common.isPresent();
    }

    private static String bundled(String chip) {
        return Specs.bundledSource(chip).orElseThrow().text();
    }
}
