package dev.chipwright.emit.java;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.chipwright.compiler.names.JavaApi;
import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The constants by which generated code tells the runtime which variable, quantity or command it means. */
final class Indexes {
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>(Set.of("CHIP"));
    private final List<FieldSpec> constants = new ArrayList<>();

    Indexes(JavaApi api) {
        Chip chip = api.chip();
        variables.addAll(chip.registers());
        variables.addAll(chip.straps());
        for (int i = 0; i < variables.size(); i++) {
            declare("variable", variables.get(i).id(), i);
        }
        List<Quantity> quantities = chip.quantities();
        for (int i = 0; i < quantities.size(); i++) {
            declare("quantity", quantities.get(i).id(), i);
        }
        Set<String> sent = new HashSet<>();
        for (Sequence sequence : chip.sequences()) {
            for (Sequence.Step step : sequence.steps()) {
                if (step instanceof Sequence.Send send) {
                    sent.add(send.command());
                }
            }
        }
        List<Command> commands = api.commands();
        for (int i = 0; i < commands.size(); i++) {
            if (sent.contains(commands.get(i).name())) {
                declare("command", commands.get(i).name(), i);
            }
        }
    }

    /** The registers and then the straps. */
    List<Variable> variables() {
        return variables;
    }

    List<FieldSpec> constants() {
        return constants;
    }

    String variable(String id) {
        return name("variable", id);
    }

    String quantity(String id) {
        return name("quantity", id);
    }

    String command(String name) {
        return name("command", name);
    }

    private String name(String kind, String id) {
        return Objects.requireNonNull(names.get(kind + " " + id), id);
    }

    /** No user sees these names, so a clash is settled here and is no error. */
    private void declare(String kind, String id, int index) {
        String name = JavaNames.constant(id);
        while (!taken.add(name)) {
            name = name + "_" + index;
        }
        names.put(kind + " " + id, name);
        constants.add(FieldSpec.builder(TypeName.INT, name, Modifier.STATIC, Modifier.FINAL)
                .initializer(String.valueOf(index))
                .build());
    }
}
