package dev.chipwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.diagnostic.Diagnostic;
import dev.chipwright.model.diagnostic.Result;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** One slip anywhere in a spec either leaves it sound or is reported: it never throws, and never drops it silently. */
class MutatedSpecsTest {
    private static final List<String> ODD =
            List.of("", "[]", "{}", "[[1]]", "{a: 1}", "-1", "0", "99999999999", "removed", "'!'", "1.5", "\"\\t\"");

    @Test
    void aWordReplacedOrALineLost() {
        Random random = new Random(Long.getLong("chipwright.seed", 1));
        List<MatchResult> words = Pattern.compile("[\\w./]+|\\{[^{}]*}|\\[[^\\[\\]]*]")
                .matcher(Samples.SOUND)
                .results()
                .toList();
        List<MatchResult> atoms =
                Pattern.compile("\\w+").matcher(Samples.SOUND).results().toList();
        List<MatchResult> lines =
                Pattern.compile(".*\n").matcher(Samples.SOUND).results().toList();
        int accepted = 0;
        for (int round = 0; round < Integer.getInteger("chipwright.rounds", 300); round++) {
            MatchResult part = pick(pick(List.of(words, atoms, atoms, lines), random), random);
            String other = part.group().endsWith("\n")
                    ? ""
                    : random.nextBoolean()
                            ? pick(ODD, random)
                            : pick(atoms, random).group();
            String text = Samples.SOUND.substring(0, part.start()) + other + Samples.SOUND.substring(part.end());
            Result<Chip> result = Samples.read(text);
            assertThat(result.diagnostics().stream().anyMatch(Diagnostic::isError))
                    .as(text)
                    .isEqualTo(result.hasErrors());
            accepted += result.hasErrors() ? 0 : 1;
        }
        assertThat(accepted).isPositive();
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
