package dev.chipwright.simulator.chip;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.simulator.Finding;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Runs the checks of the registers, each at its moment. */
final class Checks {
    private final Findings findings;
    private final List<RuleCheck> rules;
    private final List<RuleCheck> constantRules;
    private final List<RangeCheck> ranges = new ArrayList<>();
    private final IdentityHashMap<Command, List<RangeCheck>> rangesOfFields = new IdentityHashMap<>();
    private final UnsetCheck unset;
    private final OrderCheck order;
    private boolean batchOpen = true;

    Checks(RegisterFile registers, Findings findings, Timing timing) {
        Chip chip = registers.chip();
        this.findings = findings;
        this.unset = new UnsetCheck(registers);
        this.order = new OrderCheck(registers, findings, timing);
        this.rules = chip.rules().stream()
                .map(rule -> new RuleCheck(rule, registers, findings))
                .toList();
        this.constantRules =
                rules.stream().filter(check -> check.rule().always()).toList();
        List<String> pointer =
                chip.memory().map(m -> List.of(m.page(), m.column())).orElse(List.of());
        for (Register register : registers.all()) {
            register.watch(() -> batchOpen = true);
            if (RangeCheck.isNeeded(register.variable())) {
                ranges.add(new RangeCheck(
                        register, pointer.contains(register.variable().id()), findings));
            }
        }
    }

    /** Where the start is unknown, so is whether a register was set before it. */
    void afterCommand(Command command, boolean startKnown) {
        for (RangeCheck range : rangesOfFields.computeIfAbsent(command, this::rangesOf)) {
            range.afterField(command);
        }
        order.review();
        for (RuleCheck rule : constantRules) {
            if (rule.judge() && startKnown) {
                order.suspect(rule);
            }
        }
    }

    private List<RangeCheck> rangesOf(Command command) {
        List<String> fields = command.pattern().variables();
        return ranges.stream().filter(range -> fields.contains(range.id())).toList();
    }

    void afterReset() {
        order.review();
    }

    void beforeData() {
        order.confirm();
        endBatch();
    }

    void endBatch() {
        if (batchOpen) {
            batchOpen = false;
            ranges.forEach(RangeCheck::atBatchEnd);
            rules.forEach(RuleCheck::judge);
        }
    }

    /** What was found so far, and what would be wrong if nothing more came. */
    List<Finding> conclude(boolean startKnown) {
        endBatch();
        Map<String, Finding> never = startKnown ? unset.neverSet(rules) : Map.of();
        List<Finding> all = new ArrayList<>(findings.list());
        all.removeIf(early -> early.kind() == Finding.Kind.UNSET && never.containsKey(early.subject()));
        all.addAll(never.values());
        return all;
    }
}
