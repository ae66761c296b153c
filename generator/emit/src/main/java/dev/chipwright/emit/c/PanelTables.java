package dev.chipwright.emit.c;

import dev.chipwright.compiler.lower.LoweredChip;
import dev.chipwright.emit.c.Header.Macro;
import dev.chipwright.emit.c.Header.PanelData;
import dev.chipwright.emit.c.Header.Row;
import dev.chipwright.emit.c.Header.Table;
import dev.chipwright.emit.render.Outputs;
import dev.chipwright.emit.steps.EngineRecorder;
import dev.chipwright.emit.steps.RecordedStep;
import dev.chipwright.model.Cell;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Panel;
import dev.chipwright.model.eval.Straps;
import dev.chipwright.model.text.Keys;
import dev.chipwright.model.text.Numbers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each panel's geometry, and its sequences as the bytes that {@code chipwright_run} plays. */
final class PanelTables {
    /** The most bytes that the player passes to a port at once. */
    private static final int MAX_WRITE = 32;

    private final LoweredChip engine;
    private final EngineRecorder recorder;
    private final Chip chip;
    private final CNames names;
    /** Most panels sleep and wake alike, and then share a table. */
    private final Map<List<Row>, String> written = new HashMap<>();

    PanelTables(LoweredChip engine, CNames names) {
        this.engine = engine;
        this.recorder = new EngineRecorder(engine);
        this.chip = engine.model();
        this.names = names;
    }

    /** The macros of the cell and the rotation come last, and only where nothing else has taken their names. */
    List<PanelData> of(List<Panel> panels) {
        List<PanelData> plain = panels.stream().map(this::of).toList();
        return IntStream.range(0, panels.size())
                .mapToObj(i -> withLayout(plain.get(i), panels.get(i)))
                .toList();
    }

    private PanelData withLayout(PanelData data, Panel panel) {
        Map<String, Integer> layout = new LinkedHashMap<>();
        layout.put("rotation", engine.resolve(panel).rotation());
        layout.putAll(CellFacts.of(CellFacts.cellOf(engine, panel)));
        List<Macro> macros = new ArrayList<>(data.macros());
        layout.forEach((words, value) -> {
            String name = names.upper(Outputs.constant(chip, panel) + " " + words);
            if (!names.isDeclared(name)) {
                macros.add(macro(panel, name, value));
            }
        });
        return new PanelData(data.comment(), macros, data.tables());
    }

    private PanelData of(Panel panel) {
        String id = Outputs.constant(chip, panel);
        Panel setup = engine.resolve(panel);
        List<Macro> macros = new ArrayList<>(List.of(
                macro(panel, names.upper(id + " width"), setup.width()),
                macro(panel, names.upper(id + " height"), setup.height()),
                macro(panel, names.upper(id + " column offset"), setup.columnOffset()),
                macro(panel, names.upper(id + " row offset"), setup.rowOffset())));
        Cell cell = CellFacts.cellOf(engine, panel);
        List<Table> tables = new ArrayList<>();
        recorder.sequences(panel).forEach((kind, steps) -> {
            String name = declare(panel, names.lower(id + " " + Keys.of(kind)));
            List<Row> rows = steps.stream().flatMap(PanelTables::rows).toList();
            String same = written.putIfAbsent(rows, name);
            if (same == null) {
                tables.add(new Table(name, rows));
            } else {
                macros.add(new Macro(name, same, ""));
            }
        });
        String straps = Straps.tied(chip, setup.straps()).entrySet().stream()
                .map(strap -> strap.getKey() + " = " + strap.getValue())
                .collect(Collectors.joining(", "));
        List<String> facts = List.of(
                setup.voltage().isPresent()
                        ? "LCD voltage: " + Numbers.volts(setup.voltage().getAsDouble()) + "."
                        : "",
                straps.isEmpty() ? "" : "Straps: " + straps + ".",
                CellFacts.describe(cell),
                setup.rotation() == 0
                        ? ""
                        : "The chip cannot make this turn. Turn the picture clockwise by " + setup.rotation()
                                + " degrees yourself.");
        return new PanelData(Comments.block("Panel: " + panel.name(), panel.about(), facts), macros, tables);
    }

    private Macro macro(Panel panel, String name, int value) {
        return new Macro(declare(panel, name), Integer.toString(value), "");
    }

    private String declare(Panel panel, String name) {
        return names.declare(
                name, "the panel '" + panel.name() + "'", panel.about().position());
    }

    private static Stream<Row> rows(RecordedStep step) {
        if (step instanceof RecordedStep.Send send) {
            List<String> runs = Stream.concat(runs("COMMAND", send.commandBytes()), runs("DATA", send.dataBytes()))
                    .toList();
            return send.bytes().size() <= MAX_WRITE
                    ? Stream.of(new Row(String.join(", ", runs), Comments.line(send.description())))
                    : runs.stream()
                            .map(run ->
                                    new Row(run, Comments.line(send.command().name())));
        }
        if (step instanceof RecordedStep.Zeros zeros) {
            return Stream.of(new Row("CHIPWRIGHT_ZEROS(" + zeros.count() + ")", ""));
        }
        return Stream.of(
                step instanceof RecordedStep.Reset reset
                        ? timed("RESET", reset.pulse())
                        : timed("WAIT", ((RecordedStep.Wait) step).time()));
    }

    private static Stream<String> runs(String kind, List<Integer> bytes) {
        return IntStream.iterate(0, from -> from < bytes.size(), from -> from + MAX_WRITE)
                .mapToObj(from -> run(kind, bytes.subList(from, Math.min(bytes.size(), from + MAX_WRITE))));
    }

    private static Row timed(String kind, Duration time) {
        return new Row("CHIPWRIGHT_" + kind + "_US(" + RecordedStep.micros(time) + ")", "");
    }

    private static String run(String kind, List<Integer> bytes) {
        return bytes.stream()
                .map(Numbers::hexLiteral)
                .collect(Collectors.joining(", ", "CHIPWRIGHT_" + kind + "(" + bytes.size() + "), ", ""));
    }
}
