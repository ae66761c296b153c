package dev.chipwright.compiler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip that the static checks let through gives a diagnostic or a driver, and never an exception from the engine. */
class MutatedRehearsalTest {
    private static final Path SPECS =
            Path.of(System.getProperty("chipwright.root"), "generator/model/src/test/resources");

    @ParameterizedTest
    @ValueSource(strings = {"sound.yaml", "frozen/base.yaml", "frozen/cells.yaml"})
    void aNumberOrAMnemonicReplacedByAnother(String file) throws IOException {
        Random random = new Random(Long.getLong("chipwright.seed", 1));
        String spec = Files.readString(SPECS.resolve(file));
        List<List<MatchResult>> kinds = Stream.of("\\b\\d+\\b", "\\b[A-Z]+\\b")
                .map(kind -> Pattern.compile(kind).matcher(spec).results().toList())
                .toList();
        List<Boolean> verdicts = new ArrayList<>();
        for (int round = 0; round < Integer.getInteger("chipwright.rounds", 60); round++) {
            List<MatchResult> words = kinds.get(round % 2);
            MatchResult word = words.get(random.nextInt(words.size()));
            String text = spec.substring(0, word.start())
                    + words.get(random.nextInt(words.size())).group()
                    + spec.substring(word.end());
            assertThatCode(() -> verdicts.add(Specs.read(
                                    new Source("slip.yaml", text),
                                    Specs.beside(SPECS.resolve(file)),
                                    EngineChecks.PICTURES)
                            .hasErrors()))
                    .as(text)
                    .doesNotThrowAnyException();
        }
        assertThat(verdicts).contains(true, false);
    }
}
