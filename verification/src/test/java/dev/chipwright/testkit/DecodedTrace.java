package dev.chipwright.testkit;

import dev.chipwright.decoder.Decoder;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.load.Specs;
import dev.chipwright.simulator.Finding;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** What {@code decode} makes of a trace: the glass, with a digit for each dot, and the findings. */
public record DecodedTrace(List<String> rows, List<Finding> findings) {
    private static final String HALF_TURN = "_180";

    public static DecodedTrace of(String chip, List<String> trace) throws IOException {
        return of(Specs.readBundled(chip).orElseThrow(), Optional.empty(), trace);
    }

    /** Decodes for a bundled panel, whose name may end in {@code _180}. */
    public static DecodedTrace of(String chip, String panel, List<String> trace) throws IOException {
        Chip model = Specs.readBundled(chip).orElseThrow();
        Panel upright = Specs.bundledPanels(model).orElseThrow().stream()
                .filter(bundled -> bundled.name().equals(panel.replace(HALF_TURN, "")))
                .findFirst()
                .orElseThrow();
        return of(model, Optional.of(panel.endsWith(HALF_TURN) ? upright.turned(180) : upright), trace);
    }

    private static DecodedTrace of(Chip chip, Optional<Panel> panel, List<String> trace) throws IOException {
        Decoder.Result result = new Decoder(chip, panel, List.of())
                .toText(new StringReader(String.join("\n", trace)), Writer.nullWriter());
        return new DecodedTrace(result.screen().orElseThrow().rows(), result.findings());
    }

    /** The messages of one kind of finding. */
    public List<String> messages(Finding.Kind kind) {
        return findings.stream()
                .filter(finding -> finding.kind() == kind)
                .map(Finding::message)
                .toList();
    }
}
