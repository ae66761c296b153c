package dev.chipwright.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every link within the checkout leads to a file, and to a heading as GitHub names it. */
class DocLinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!https:)([^)\"#]*)#?([^)\"]*)");

    @ParameterizedTest
    @MethodSource("dev.chipwright.docs.DocSnippetsTest#pages")
    void leadSomewhere(Path page) throws IOException {
        assertThat(broken(page)).isEmpty();
    }

    @Test
    void aBrokenLinkIsCaught(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), "# On I²C\n[a](#on-ic) [b](page.md#spi) [c](gone.md)");
        assertThat(broken(page)).containsExactly("](page.md#spi", "](gone.md");
    }

    private static List<String> broken(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (!link.group(2).isEmpty() && !anchors(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        return broken;
    }

    private static List<String> anchors(Path page) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
    }
}
