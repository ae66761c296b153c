package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.Limits;
import dev.chipwright.model.diagnostic.Result;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Values;
import dev.chipwright.model.load.Specs;
import dev.chipwright.model.print.ExprPrinter;
import dev.chipwright.model.print.PatternPrinter;
import dev.chipwright.model.text.BadTextException;
import dev.chipwright.model.text.SafeText;
import dev.chipwright.model.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * No input makes the reader throw or fall silent, and what it accepts reads back the same. The build replays the saved
 * inputs; with JAZZER_FUZZ=1 one target at a time is fuzzed.
 */
class ReaderFuzzTest {
    private static final Chip SOUND = Samples.read(Samples.SOUND).orElseThrow();

    /** The file is tried as a spec, which may extend the sound sample, and as a panel. */
    @FuzzTest(maxDuration = "5m")
    void specs(byte[] file) throws IOException {
        Source source;
        try {
            source = TextFiles.read("fuzz.yaml", new ByteArrayInputStream(file), Limits.FILE_BYTES);
        } catch (BadTextException refused) {
            assertThat(refused.getMessage()).startsWith("fuzz.yaml");
            return;
        }
        verdict(Specs.readPanel(source, SOUND));
        Result<Chip> result = Specs.read(source, name -> Optional.of(new Source("sound.yaml", Samples.SOUND)));
        verdict(result)
                .ifPresent(
                        chip -> assertThat(Specs.read(chip.sources()).value()).contains(chip));
    }

    /** A generated spec and its panel are sound. Then the rest of the input replaces a piece of each. */
    @FuzzTest(maxDuration = "5m")
    void layouts(FuzzedDataProvider data) {
        var generated = new GeneratedSpec(bound -> data.consumeInt(0, bound - 1));
        String spec = generated.spec();
        String panel = generated.panel();
        Chip chip = sound(spec, panel);
        verdict(Specs.readPanel(new Source("panel.yaml", spoil(panel, data)), chip));
        verdict(Samples.read(spoil(spec, data))).ifPresent(ReaderFuzzTest::stripsToTheSame);
    }

    @Test
    void theGeneratorReachesEveryKindOfCell() {
        Random random = new Random(1);
        Set<String> kinds = new HashSet<>();
        for (int round = 0; round < 150; round++) {
            var generated = new GeneratedSpec(random::nextInt);
            for (Cell cell : sound(generated.spec(), generated.panel())
                    .memory()
                    .orElseThrow()
                    .cells()) {
                kinds.add(List.of(cell.pixel(), cell.width() > 1, cell.planes(), cell.firstDotLow())
                        .toString());
            }
        }
        assertThat(kinds)
                .as("three depths in eight orders, and three colour formats")
                .hasSize(3 * 8 + 3);
    }

    private static Chip sound(String spec, String panel) {
        Chip chip = Samples.read(spec).orElseThrow();
        stripsToTheSame(chip);
        assertThat(Specs.readPanel(new Source("panel.yaml", panel), chip).diagnostics())
                .isEmpty();
        return chip;
    }

    private static void stripsToTheSame(Chip chip) {
        assertThat(Samples.behaviour(Specs.read(chip.strippedSources()).orElseThrow()))
                .isEqualTo(Samples.behaviour(chip));
    }

    private static String spoil(String text, FuzzedDataProvider data) {
        int from = data.consumeInt(0, text.length());
        int to = Math.min(text.length(), from + data.consumeInt(0, 8));
        return text.substring(0, from) + data.consumeAsciiString(data.consumeInt(0, 16)) + text.substring(to);
    }

    @FuzzTest(maxDuration = "5m")
    void patterns(byte[] text) {
        Optional<Chip> chip = verdict(Samples.withPattern(line(text)));
        if (chip.isPresent()) {
            Pattern pattern = chip.get().commands().get(0).pattern();
            Chip again = Samples.withPattern(PatternPrinter.print(pattern, chip.get()))
                    .orElseThrow();
            assertThat(again.commands().get(0).pattern()).isEqualTo(pattern);
        }
    }

    @FuzzTest(maxDuration = "5m")
    void expressions(byte[] text) {
        Optional<Chip> chip = verdict(Samples.withExpression(line(text)));
        if (chip.isPresent()) {
            Expr expr = chip.get().quantities().get(0).is();
            assertThat(ExpressionsTest.parse(ExprPrinter.print(expr))).isEqualTo(expr);
            OptionalDouble value = new Evaluator(chip.get()).quantity("q", Values.of(Map.of("A", 200, "F", 0)));
            assertThat(value.orElse(0)).isFinite();
        }
    }

    private static String line(byte[] text) {
        return new String(text, StandardCharsets.UTF_8).strip();
    }

    private static <T> Optional<T> verdict(Result<T> result) {
        assertThat(result.diagnostics().stream().anyMatch(Diagnostic::isError)).isEqualTo(result.hasErrors());
        for (Diagnostic diagnostic : result.diagnostics()) {
            assertThat(diagnostic.render().codePoints().noneMatch(c -> c != '\n' && SafeText.isControl(c)))
                    .isTrue();
        }
        return result.value();
    }
}
