package dev.chipwright.emit.steps;

import dev.chipwright.emit.render.RenderException;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Sequence;
import dev.chipwright.model.Variable;
import dev.chipwright.model.eval.Combinations;
import dev.chipwright.model.eval.Values;
import dev.chipwright.model.print.ExprPrinter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Records the steps of one sequence, and keeps the chip's state in step with them. */
final class Wire {
    private final Chip chip;
    private final ChipState state;
    private final Sequence sequence;
    private final String panel;
    private final List<Step> steps = new ArrayList<>();

    Wire(Chip chip, ChipState state, Sequence sequence, String panel) {
        this.chip = chip;
        this.state = state;
        this.sequence = sequence;
        this.panel = panel;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    void add(Step step) {
        steps.add(step);
    }

    void pause(Duration time) {
        if (!time.isZero()) {
            steps.add(new Step.Wait(time));
        }
    }

    /** A value for each variable of a command: the given one, else the present one, else the lowest valid one. */
    Map<String, Integer> fields(Command command, Map<String, Integer> given) {
        Map<String, Integer> fields = new LinkedHashMap<>();
        for (String id : command.pattern().variables()) {
            int present = state.get(id, command.pattern().maskOf(id));
            fields.put(id, given.getOrDefault(id, present == Values.UNKNOWN ? lowest(state.variable(id)) : present));
        }
        return fields;
    }

    /** What the driver, too, writes to a register whose value nothing has decided. */
    private static int lowest(Variable register) {
        return Combinations.values(register).get(0);
    }

    /** Sends a command that exists in the present bank. */
    void send(Command command, Map<String, Integer> fields) {
        List<Integer> bytes = new ArrayList<>();
        for (Pattern.Octet octet : command.pattern().bytes()) {
            int bits = octet.fixedBits();
            for (Pattern.Field field : octet.fields()) {
                bits |= (fields.getOrDefault(field.variable(), 0) & field.variableMask())
                        >> field.low()
                        << field.shift();
            }
            bytes.add(bits);
        }
        steps.add(new Step.Send(command, List.copyOf(bytes), describe(command, fields)));
        pause(command.busy());
        state.apply(state.changes(command, fields));
        checkRules(true);
    }

    /** The first rule of error severity that these values break; {@code always} leaves out those of a batch's end. */
    Optional<Rule> broken(Values values, boolean always) {
        return chip.rules().stream()
                .filter(rule -> rule.severity() == Rule.Severity.ERROR && (rule.always() || !always))
                .filter(rule -> state.evaluator().isBroken(rule, values))
                .findFirst();
    }

    void checkRules(boolean always) {
        Optional<Rule> broken = broken(state, always);
        if (broken.isPresent()) {
            throw refusal("breaks the rule '" + broken.get().name() + "': "
                    + broken.get().message());
        }
    }

    RenderException refusal(String cause) {
        return new RenderException(sequence.position(), "for the panel '" + panel + "', this sequence " + cause);
    }

    private String describe(Command command, Map<String, Integer> fields) {
        StringJoiner text = new StringJoiner(", ");
        fields.forEach((id, value) -> {
            Variable variable = state.variable(id);
            int mask = command.pattern().maskOf(id);
            int low = Integer.numberOfTrailingZeros(mask);
            text.add(
                    mask == variable.mask()
                            ? id + " = " + variable.nameOf(value).orElse(value.toString())
                            : ExprPrinter.slice(id, 31 - Integer.numberOfLeadingZeros(mask), low) + " = "
                                    + ((value & mask) >> low));
        });
        return text.toString();
    }
}
