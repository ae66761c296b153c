package dev.chipwright.decoder;

import dev.chipwright.simulator.Finding;
import dev.chipwright.simulator.Screen;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** A capture's text report and result. */
record Decoded(String text, Decoder.Result result) {
    static Decoder decoder(String chip) {
        return new Decoder(Chips.named(chip), Optional.empty(), List.of());
    }

    static Decoder decoder(String chip, String panelKeys) {
        return new Decoder(Chips.named(chip), Optional.of(Chips.panel(chip, panelKeys)), List.of());
    }

    static Decoded of(String chip, String capture) {
        return of(decoder(chip), capture);
    }

    static Decoded of(Decoder decoder, String capture) {
        try {
            var out = new StringWriter();
            Decoder.Result result = decoder.toText(new StringReader(capture), out);
            return new Decoded(out.toString(), result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Decoded.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The instructions without their places, such as {@code 81 20 set volume}. */
    List<String> listing() {
        return text.startsWith("  line")
                ? text.lines()
                        .skip(1)
                        .takeWhile(line -> !line.isEmpty())
                        .map(line -> line.replaceAll("^ *\\d+ +(-?\\d+\\.\\d+ +)?|:.*", "")
                                .replaceAll(" +", " "))
                        .toList()
                : List.of();
    }

    /** The findings besides those that say why nothing shows. */
    List<Finding> faults() {
        return result.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.BLANK)
                .toList();
    }

    List<String> messages(Finding.Kind kind) {
        return result.findings().stream()
                .filter(finding -> finding.kind() == kind)
                .map(Finding::message)
                .toList();
    }

    Screen screen() {
        return result.screen().orElseThrow();
    }
}
