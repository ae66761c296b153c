package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.chipwright.model.Bus;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Memory;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Variable;
import dev.chipwright.model.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The parts of a chip's definition that a display needs: memory, glass, buses and sequences. */
final class DisplayDefinition {
    private static final String NULL = "null";

    private final JavaChip target;
    private final Chip chip;
    private final Formulas formulas;
    private final Lists lists;
    private final List<MethodSpec> methods = new ArrayList<>();

    DisplayDefinition(JavaChip target, Formulas formulas, Lists lists) {
        this.target = target;
        this.chip = target.chip();
        this.formulas = formulas;
        this.lists = lists;
    }

    /** The methods that the expressions so far call. */
    List<MethodSpec> methods() {
        return methods;
    }

    String memory() {
        if (chip.memory().isEmpty()) {
            return NULL;
        }
        Memory memory = chip.memory().get();
        Memory.Icons icons = memory.icons().orElse(new Memory.Icons(-1, List.of()));
        return construct(
                "memory",
                Types.MEMORY_SPEC,
                memory.columns() + ", " + memory.rows() + ", " + memory.bitsPerPixel(),
                index(memory.page()) + ", " + index(memory.column()) + ", " + index(memory.startLine()),
                formulas.orNull(memory.bitsReversed()),
                Code.of("$L, $L", icons.page(), lists.settings(icons.shownBy())),
                memory.window().isPresent() ? window(memory.window().get()) : NULL,
                modes(memory));
    }

    String driver() {
        if (!target.api().hasDriver()) {
            return NULL;
        }
        return construct(
                "driver",
                Types.DRIVER_SPEC,
                glass(chip.glass().orElseThrow()),
                buses(),
                Literals.duration(chip.reset().pulse()),
                Literals.duration(chip.reset().recovery()),
                chip.reads().data().isPresent() ? chip.reads().data().get().dummyReads() : 0,
                steps("startUp", Sequence.Kind.START_UP),
                steps("sleep", Sequence.Kind.SLEEP),
                steps("wake", Sequence.Kind.WAKE),
                steps("shutDown", Sequence.Kind.SHUT_DOWN));
    }

    private String window(Memory.Window window) {
        return Code.of(
                "new $T($L, $L, $L, $L)",
                Types.MEMORY_SPEC.nestedClass("Window"),
                index(window.firstColumn()),
                index(window.lastColumn()),
                index(window.firstPage()),
                index(window.lastPage()));
    }

    private String modes(Memory memory) {
        ClassName type = Types.MEMORY_SPEC.nestedClass("Mode");
        Lists.Table table = lists.table("modes", type);
        for (Memory.Mode mode : memory.modes()) {
            table.add(
                    "new $T($L,$W$L, $T.$L, $L, $L, $L)",
                    type,
                    lists.settings(mode.when()),
                    mode.vertical(),
                    Types.MEMORY_SPEC.nestedClass("End"),
                    mode.atEnd(),
                    mode.pagesDescend(),
                    mode.windowed(),
                    mode.unsure());
        }
        return table.call();
    }

    private String glass(Glass glass) {
        Optional<Glass.Switch> inverted = glass.inverted();
        Glass.Partial partial = glass.partial().orElse(new Glass.Partial(List.of(), List.of()));
        Lists.Table palette = lists.table("palette", ParameterizedTypeName.get(Types.LIST, Types.INTEGER));
        if (glass.palette().isPresent()) {
            for (List<String> level : glass.palette().get().levels()) {
                palette.add(lists.variables(level));
            }
        }
        return construct(
                "glass",
                Types.GLASS_SPEC,
                lists.settings(inverted.isPresent() ? inverted.get().on() : List.of()),
                lists.settings(inverted.isPresent() ? inverted.get().off() : List.of()),
                mirror(glass.mirrorX()),
                mirror(glass.mirrorY()),
                formulas.of(glass.scan().commons()),
                formulas.of(glass.scan().firstCommon()),
                computed(partial.on()),
                computed(partial.off()),
                palette.call(),
                lists.variables(glass.voltageRegisters()),
                glass.defaultVoltage().isPresent()
                        ? Literals.real(glass.defaultVoltage().getAsDouble())
                        : "Double.NaN",
                index(glass.contrast()),
                needs(glass));
    }

    private String needs(Glass glass) {
        Lists.Table table = lists.table("needs", Types.FORMULA);
        for (Glass.Need need : glass.needs()) {
            table.add(formulas.of(need.holds()));
        }
        return table.call();
    }

    private String mirror(Optional<Glass.Mirror> mirror) {
        return mirror.isPresent()
                ? lists.setting(mirror.get().id(), mirror.get().value())
                : NULL;
    }

    private String computed(List<Glass.Formula> values) {
        ClassName type = Types.GLASS_SPEC.nestedClass("Computed");
        List<String> items = new ArrayList<>();
        for (Glass.Formula value : values) {
            items.add(Code.of("new $T($L, $L)", type, index(value.register()), formulas.of(value.value())));
        }
        return lists.of(type, items);
    }

    private String buses() {
        Lists.Table table = lists.table("buses", Types.BUS_SUPPORT);
        for (Bus bus : chip.buses()) {
            StringBuilder row = new StringBuilder(Code.of(
                    "$T.of($T.$L, $T.$L)$>$>",
                    Types.BUS_SUPPORT,
                    Types.BUS_SUPPORT.nestedClass("Kind"),
                    bus.kind(),
                    Types.BUS_SUPPORT.nestedClass("Framing"),
                    bus.framing()));
            if (!bus.addresses().isEmpty()) {
                List<String> addresses = new ArrayList<>();
                for (int address : bus.addresses()) {
                    addresses.add(Numbers.hexLiteral(address));
                }
                row.append(Code.of("\n.withAddresses($L)", String.join(", ", addresses)));
            }
            if (bus.maxClockHz().isPresent()) {
                row.append(Code.of("\n.withMaxClockHz($LL)", bus.maxClockHz().getAsLong()));
            }
            if (bus.lengthCommand().isPresent()) {
                row.append(Code.of(
                        "\n.withLengthCommand($L)",
                        lengthCommand(bus.lengthCommand().get())));
            }
            if (bus.readsStatus()) {
                row.append(Code.of("\n.withStatusRead($L)", bytes(bus.statusCommand())));
            }
            if (bus.readsData()) {
                row.append(Code.of("\n.withDataRead($L)", bytes(bus.dataCommand())));
            }
            table.add(row + "$<$<");
        }
        return table.call();
    }

    private String lengthCommand(String name) {
        Pattern pattern = chip.command(name).orElseThrow().pattern();
        Variable count = target.api().variable(pattern.variables().get(0)).orElseThrow();
        List<Integer> places = new ArrayList<>();
        for (int bit = 0; bit < count.bits() && places.size() == bit; bit++) {
            for (int i = 0; i < pattern.bytes().size(); i++) {
                for (Pattern.Field field : pattern.bytes().get(i).fields()) {
                    if (bit >= field.low() && bit <= field.high()) {
                        places.add(8 * i + field.shift() + bit - field.low());
                    }
                }
            }
        }
        return Code.of(
                "new $T($Z$L,$W$L, $L)",
                Types.BUS_SUPPORT.nestedClass("LengthCommand"),
                lists.numbers(Literals.opcode(pattern)),
                lists.numbers(places),
                Math.min(count.range().max() + 1, 1 << places.size()));
    }

    private String bytes(Optional<String> command) {
        return command.isEmpty()
                ? ""
                : String.join(
                        ", ",
                        Literals.opcode(
                                chip.command(command.get()).orElseThrow().pattern()));
    }

    private String steps(String name, Sequence.Kind kind) {
        Lists.Table table = lists.table(name, Types.STEP);
        Optional<Sequence> sequence = chip.sequence(kind);
        for (Sequence.Step step : sequence.isPresent() ? sequence.get().steps() : List.<Sequence.Step>of()) {
            if (step instanceof Sequence.Send send) {
                String command = target.indexes().command(send.command());
                table.add("new $T($L, $L)", Types.STEP.nestedClass("Send"), command, lists.settings(send.with()));
            } else if (step instanceof Sequence.Assign assign) {
                table.add("new $T($L)", Types.STEP.nestedClass("Assign"), lists.settings(assign.settings()));
            } else if (step instanceof Sequence.Wait pause) {
                table.add("new $T($L)", Types.STEP.nestedClass("Wait"), Literals.duration(pause.time()));
            } else {
                table.add("new $T()", Types.STEP.nestedClass(step instanceof Sequence.Clear ? "Clear" : "Configure"));
            }
        }
        return table.call();
    }

    /** Adds a method that calls a constructor with a line for each argument, and returns the call to that method. */
    private String construct(String name, ClassName type, Object... arguments) {
        StringJoiner body = new StringJoiner(",\n", Code.of("return new $T($>$>\n", type), ");\n$<$<");
        for (Object argument : arguments) {
            body.add(argument.toString());
        }
        methods.add(Methods.helper(name, type).addCode(body.toString()).build());
        return Code.of("$L()", name);
    }

    private String index(String id) {
        return target.indexes().variable(id);
    }

    private String index(Optional<String> id) {
        return id.isPresent() ? index(id.get()) : "-1";
    }
}
