package dev.chipwright.porting.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Source;
import dev.chipwright.model.load.Specs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Bundled chips and the specs among the resources, as they are or with their text changed. */
final class Edits {
    private Edits() {}

    static Chip chip(String name) {
        return name.endsWith(".yaml")
                ? Specs.read(new Source(name, text(name))).orElseThrow()
                : Specs.readBundled(name).orElseThrow();
    }

    static String text(String name) {
        if (!name.endsWith(".yaml")) {
            return Specs.bundledSource(name).orElseThrow().text();
        }
        try (InputStream in = Objects.requireNonNull(Edits.class.getResourceAsStream("/diff/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each pair of arguments is a regular expression, which must match, and its replacement. */
    static Chip edited(String name, String... edits) {
        String text = text(name);
        for (int i = 0; i < edits.length; i += 2) {
            String changed = text.replaceAll(edits[i], edits[i + 1]);
            assertThat(changed).as(edits[i]).isNotEqualTo(text);
            text = changed;
        }
        return Specs.read(new Source("edited.yaml", text)).orElseThrow();
    }

    static SpecDiff diff(String name, String... edits) {
        return SpecDiff.of(chip(name), edited(name, edits));
    }

    /** Each change as {@code classes item: summary}. */
    static List<String> changes(SpecDiff diff) {
        return diff.changes().stream()
                .map(change -> String.join("+", change.classes()) + " " + change.subject() + ": " + change.summary())
                .toList();
    }
}
