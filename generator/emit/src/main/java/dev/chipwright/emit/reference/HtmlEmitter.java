package dev.chipwright.emit.reference;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.emit.render.Outputs;
import dev.chipwright.emit.render.Templates;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import java.util.Comparator;
import java.util.List;

/** Writes reference pages. Each is one file that loads nothing else. */
public final class HtmlEmitter {
    private record Index(String mark, List<Summary> chips) {}

    private HtmlEmitter() {}

    /** The page of one chip, with the default panel and these. */
    public static List<GeneratedFile> emit(Chip chip, List<Panel> panels) {
        return List.of(new GeneratedFile(
                Outputs.stem(chip) + ".html", Templates.render("reference/page.ftlh", Reference.of(chip, panels))));
    }

    /** The page that links to those of these chips. */
    public static List<GeneratedFile> index(List<Chip> chips) {
        List<Summary> summaries = chips.stream()
                .map(Summary::of)
                .sorted(Comparator.comparing(Summary::stem))
                .toList();
        return List.of(new GeneratedFile(
                "index.html", Templates.render("reference/index.ftlh", new Index(Outputs.MARK, summaries))));
    }
}
