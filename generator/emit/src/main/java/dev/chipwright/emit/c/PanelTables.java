package dev.chipwright.emit.c;

import dev.chipwright.emit.c.Header.Macro;
import dev.chipwright.emit.c.Header.PanelData;
import dev.chipwright.emit.c.Header.Row;
import dev.chipwright.emit.c.Header.Table;
import dev.chipwright.emit.render.Outputs;
import dev.chipwright.emit.steps.Sequencer;
import dev.chipwright.emit.steps.Step;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.eval.PanelSetup;
import dev.chipwright.model.text.Keys;
import dev.chipwright.model.text.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Each panel's geometry, and its sequences as the bytes that {@code chipwright_run} plays. */
final class PanelTables {
    private final Chip chip;
    private final CNames names;
    /** Most panels sleep and wake alike, and then share a table. */
    private final Map<List<Row>, String> written = new HashMap<>();

    PanelTables(Chip chip, CNames names) {
        this.chip = chip;
        this.names = names;
    }

    PanelData of(Panel panel) {
        String id = Outputs.constant(chip, panel);
        List<Macro> macros = new ArrayList<>(List.of(
                macro(panel, names.upper(id + " width"), panel.width()),
                macro(panel, names.upper(id + " height"), panel.height()),
                macro(panel, names.upper(id + " column offset"), panel.columnOffset()),
                macro(panel, names.upper(id + " row offset"), panel.rowOffset())));
        List<Table> tables = new ArrayList<>();
        Sequencer.of(chip, panel).forEach((kind, steps) -> {
            String name = declare(panel, names.lower(id + " " + Keys.of(kind)));
            List<Row> rows = steps.stream().map(PanelTables::row).toList();
            String same = written.putIfAbsent(rows, name);
            if (same == null) {
                tables.add(new Table(name, rows));
            } else {
                macros.add(new Macro(name, same, ""));
            }
        });
        PanelSetup setup = PanelSetup.of(chip, panel);
        String straps = setup.straps().stream()
                .map(strap -> strap.id() + " = " + strap.value())
                .collect(Collectors.joining(", "));
        List<String> facts = List.of(
                setup.voltage().isPresent()
                        ? "LCD voltage: " + Numbers.volts(setup.voltage().getAsDouble()) + "."
                        : "",
                straps.isEmpty() ? "" : "Straps: " + straps + ".");
        return new PanelData(Comments.block("Panel: " + panel.name(), panel.about(), facts), macros, tables);
    }

    private Macro macro(Panel panel, String name, int value) {
        return new Macro(declare(panel, name), Integer.toString(value), "");
    }

    private String declare(Panel panel, String name) {
        return names.declare(
                name, "the panel '" + panel.name() + "'", panel.about().position());
    }

    private static Row row(Step step) {
        if (step instanceof Step.Send send) {
            String data = send.dataBytes().isEmpty() ? "" : ", " + run("DATA", send.dataBytes());
            return new Row(run("COMMAND", send.commandBytes()) + data, Comments.line(send.description()));
        }
        if (step instanceof Step.Zeros zeros) {
            return new Row("CHIPWRIGHT_ZEROS(" + zeros.count() + ")", "");
        }
        return step instanceof Step.Reset reset
                ? timed("RESET", reset.pulse())
                : timed("WAIT", ((Step.Wait) step).time());
    }

    private static Row timed(String kind, Duration time) {
        return new Row("CHIPWRIGHT_" + kind + "_US(" + Step.micros(time) + ")", "");
    }

    private static String run(String kind, List<Integer> bytes) {
        return bytes.stream()
                .map(Numbers::hexLiteral)
                .collect(Collectors.joining(", ", "CHIPWRIGHT_" + kind + "(" + bytes.size() + "), ", ""));
    }
}
