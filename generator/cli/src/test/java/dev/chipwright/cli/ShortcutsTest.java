package dev.chipwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shortcut against the JDK. */
class ShortcutsTest {
    @Test
    void splitsAsTheJdkDoes() {
        List<Pattern> patterns =
                List.of(Pattern.compile("\\R"), Pattern.compile("\\R", Pattern.LITERAL), Pattern.compile(" "));
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String text = draw(random, i % 2 == 0 ? "a \n" : "a \n\r\t\f\u000B\u0085\u2028\u2029µ\\R");
            for (Pattern pattern : patterns) {
                for (int limit = -1; limit <= 2; limit++) {
                    assertThat(Shortcuts.split(pattern, text, limit)).isEqualTo(pattern.split(text, limit));
                }
            }
        }
    }

    @Test
    void knowsNamesAsTheJdkDoes() {
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            String text = draw(random, "ifdoZ09_$.-µ ");
            assertThat(Shortcuts.isName(text)).as(text).isEqualTo(SourceVersion.isName(text));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"_", "null", "true", "goto", "const", "strictfp", "enum", "yield", "var", "record", "a.int"})
    void knowsKeywordsAsTheJdkDoes(String word) {
        assertThat(Shortcuts.isName(word)).isEqualTo(SourceVersion.isName(word));
    }

    private static String draw(Random random, String alphabet) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(6), 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
        return text.toString();
    }
}
