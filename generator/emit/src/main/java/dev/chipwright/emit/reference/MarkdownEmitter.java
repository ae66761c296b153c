package dev.chipwright.emit.reference;

import dev.chipwright.emit.output.GeneratedFile;
import dev.chipwright.emit.render.Templates;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import java.util.ArrayList;
import java.util.List;

/** Writes the reference as GitHub-flavoured Markdown. */
public final class MarkdownEmitter {
    private MarkdownEmitter() {}

    /** The text, then the drawings that it shows: the voltage plot and the die, where the chip has them. */
    public static List<GeneratedFile> emit(Chip chip, List<Panel> panels) {
        Reference reference = Reference.of(chip, panels);
        String stem = reference.chip().stem();
        List<GeneratedFile> files = new ArrayList<>();
        files.add(new GeneratedFile(stem + ".md", Templates.render("reference/markdown.ftl", reference)));
        if (reference.plot().isPresent()) {
            files.add(new GeneratedFile(stem + "-voltage.svg", Templates.render("reference/plot.svg.ftlx", reference)));
        }
        reference
                .pads()
                .ifPresent(pads -> files.add(new GeneratedFile(
                        stem + "-die.svg", DieMap.svg(pads.usual().die()))));
        return List.copyOf(files);
    }
}
