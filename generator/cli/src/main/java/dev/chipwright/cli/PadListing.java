package dev.chipwright.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.chipwright.model.Pads;
import dev.chipwright.model.Pads.Pad;
import dev.chipwright.model.Setting;
import dev.chipwright.model.text.Keys;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Some pads of one variant, as text. Lengths are micrometres. */
record PadListing(String chip, Pads die, Optional<Setting> variant, List<Pad> pads) {
    void table(PrintWriter out) {
        out.println(chip + variant.map(s -> " with " + s.id() + "=" + s.value()).orElse("") + ": die "
                + die.dieWidth().toPlainString() + " x " + die.dieHeight().toPlainString()
                + " µm, positions in µm from its centre");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("pad", "name", "x", "y", "role", "bump", ""));
        for (Pad pad : pads) {
            rows.add(List.of(
                    String.valueOf(pad.number()),
                    pad.name(),
                    pad.x().toPlainString(),
                    pad.y().toPlainString(),
                    Keys.of(pad.role()),
                    pad.bump()
                            .map(b -> b.width().toPlainString() + " x "
                                    + b.height().toPlainString())
                            .orElse(""),
                    pad.about().assumed() ? "assumed" : ""));
        }
        StringBuilder format = new StringBuilder();
        List<String> alignments = List.of("%", "%-", "%", "%", "%-", "%-");
        for (int i = 0; i < alignments.size(); i++) {
            int column = i;
            int width =
                    rows.stream().mapToInt(r -> r.get(column).length()).max().orElse(1);
            format.append(alignments.get(i)).append(width).append("s  ");
        }
        for (List<String> row : rows) {
            out.println(String.format(Locale.ROOT, format + "%s", row.toArray()).stripTrailing());
        }
    }

    void csv(PrintWriter out) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
        try (CSVPrinter csv = new CSVPrinter(out, format)) {
            csv.printRecord("pad", "name", "x", "y", "role", "bump_width", "bump_height", "assumed");
            for (Pad pad : pads) {
                csv.printRecord(
                        pad.number(),
                        notAFormula(pad.name()),
                        pad.x().toPlainString(),
                        pad.y().toPlainString(),
                        Keys.of(pad.role()),
                        pad.bump().map(b -> b.width().toPlainString()).orElse(""),
                        pad.bump().map(b -> b.height().toPlainString()).orElse(""),
                        pad.about().assumed());
            }
        }
    }

    void json(PrintWriter out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartArray();
            for (Pad pad : pads) {
                json.writeStartObject();
                json.writeNumberField("pad", pad.number());
                json.writeStringField("name", pad.name());
                json.writeNumberField("x", pad.x());
                json.writeNumberField("y", pad.y());
                json.writeStringField("role", Keys.of(pad.role()));
                json.writeNumberField(
                        "bump_width", pad.bump().map(Pads.Bump::width).orElse(null));
                json.writeNumberField(
                        "bump_height", pad.bump().map(Pads.Bump::height).orElse(null));
                json.writeBooleanField("assumed", pad.about().assumed());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        out.println();
    }

    /**
     * A spreadsheet runs a cell that starts with one of these signs, unless an apostrophe comes first. Where the
     * decimal mark is a comma, it starts a cell after each semicolon.
     */
    private static String notAFormula(String cell) {
        return cell.replaceAll("(?<=^|;)(?=[\\h\"]*[-=+@－＝＋＠])", "'");
    }
}
