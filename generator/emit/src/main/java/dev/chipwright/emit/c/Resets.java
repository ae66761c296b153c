package dev.chipwright.emit.c;

import dev.chipwright.emit.c.Header.Macro;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Evaluator;
import dev.chipwright.model.eval.Straps;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** The registers' values after a hardware reset, as constant expressions. One that is unknown gets no macro. */
final class Resets {
    private final Chip chip;
    private final CNames names;
    private final Evaluator evaluator;

    Resets(Chip chip, CNames names) {
        this.chip = chip;
        this.names = names;
        this.evaluator = new Evaluator(chip);
    }

    List<Macro> macros() {
        Map<String, Integer> state = Straps.afterReset(chip);
        List<Macro> macros = new ArrayList<>();
        for (Variable register : chip.registers()) {
            if (register.initial().isEmpty()) {
                continue;
            }
            Expr initial = register.initial().get();
            List<Variable> straps = initial.names().stream()
                    .map(name -> chip.variable(name.id()).orElseThrow())
                    .toList();
            String name = names.upper("reset " + register.name());
            String comment = register.id() + (register.about().assumed() ? ", assumed" : "");
            Optional.ofNullable(state.get(register.id()))
                    .ifPresent(value -> macros.add(new Macro(
                            declare(name, register),
                            spell(register, value),
                            Comments.line(comment + (straps.isEmpty() ? "" : ", with the default straps")))));
            if (!straps.isEmpty()) {
                String parameters = straps.stream()
                        .map(strap -> names.parameter(strap.name()))
                        .collect(Collectors.joining(", ", "(", ")"));
                macros.add(new Macro(
                        declare(name + "_FOR", register) + parameters,
                        table(initial, straps, new HashMap<>()),
                        Comments.line(comment + "; -1 if unknown")));
            }
        }
        return macros;
    }

    /** Spells out each way to tie the straps, of which the reader allows few. */
    private String table(Expr initial, List<Variable> straps, Map<String, Integer> tied) {
        if (straps.isEmpty()) {
            OptionalLong value = evaluator.whole(initial, Values.of(tied));
            return Long.toString(value.orElse(-1));
        }
        Variable strap = straps.get(0);
        StringBuilder chain = new StringBuilder("(");
        for (int level = 0; level <= strap.mask(); level++) {
            if (strap.accepts(level)) {
                tied.put(strap.id(), level);
                chain.append("(" + names.parameter(strap.name()) + ") == " + level + " ? ")
                        .append(table(initial, straps.subList(1, straps.size()), tied))
                        .append(" : ");
            }
        }
        return chain + "-1)";
    }

    private String spell(Variable register, int value) {
        return register.nameOf(value)
                .map(name -> names.constant(register, name))
                .orElse(Integer.toString(value));
    }

    private String declare(String name, Variable register) {
        return names.declare(
                name, "the reset value of " + register.id(), register.about().position());
    }
}
