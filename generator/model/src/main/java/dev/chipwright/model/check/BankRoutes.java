package dev.chipwright.model.check;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Variable;
import dev.chipwright.model.diagnostic.Code;
import dev.chipwright.model.diagnostic.Report;
import dev.chipwright.model.eval.Machine;
import dev.chipwright.model.eval.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** On every bus, commands lead from each bank to each other, and out of an unknown one if a reset leaves it so. */
record BankRoutes(Chip chip, Writers writers, Report report) {
    void check() {
        chip.bankRegister().ifPresent(this::check);
    }

    private void check(Variable register) {
        List<Variable.NamedValue> banks = register.values();
        Values afterReset = Values.of(new Machine(chip, List.of()).state());
        Map<List<Integer>, List<Command>> hops = new HashMap<>();
        for (Variable.NamedValue from : banks) {
            for (Variable.NamedValue to : banks) {
                hops.put(List.of(from.value(), to.value()), hops(register, from.value(), to.value(), afterReset));
            }
        }
        // The banks form one circuit if the first leads to all, and all lead to the first.
        Variable.NamedValue first = banks.get(0);
        for (Variable.NamedValue bank : banks) {
            if (!requireRoute(first, bank, bank, hops) || !requireRoute(bank, first, bank, hops)) {
                return;
            }
        }
        if (afterReset.get(register.id(), register.mask()) == Values.UNKNOWN) {
            writers.failure(onBus -> banks.stream().anyMatch(to -> entersFromAll(register, to.value(), hops, onBus)))
                    .ifPresent(where -> report.error(
                            Code.UNREACHABLE_BANK,
                            register.about().position(),
                            "the bank is unknown after a reset, and no command" + where + " sets it in every bank",
                            "Give " + register.id() + " its 'reset' value."));
        }
    }

    private List<Command> hops(Variable register, int from, int to, Values afterReset) {
        String id = register.id();
        Values inBank = (name, mask) -> name.equals(id) ? from : afterReset.get(name, mask);
        List<Command> hops = new ArrayList<>();
        for (Command command : writers.of(id)) {
            int right = command.existsInBank(from) ? writers.rightBits(command, id, to, inBank) : 0;
            if (right != 0
                    && ((from ^ to) & ~right) == 0
                    && command.effects().stream()
                            .allMatch(effect -> effect.register().equals(id))) {
                hops.add(command);
            }
        }
        return hops;
    }

    private boolean requireRoute(
            Variable.NamedValue from,
            Variable.NamedValue to,
            Variable.NamedValue blamed,
            Map<List<Integer>, List<Command>> hops) {
        Optional<String> failure = writers.failure(onBus -> {
            Set<Integer> reached = new HashSet<>();
            spread(from.value(), hops, onBus, reached);
            return reached.contains(to.value());
        });
        failure.ifPresent(where -> report.error(
                Code.UNREACHABLE_BANK,
                blamed.position(),
                "no commands" + where + " lead from the bank " + Report.quote(from.name()) + " to "
                        + Report.quote(to.name()),
                "A command that switches banks must exist in the bank that it leaves, and have no other side effect."));
        return failure.isEmpty();
    }

    private static void spread(
            int bank, Map<List<Integer>, List<Command>> hops, Predicate<Command> onBus, Set<Integer> reached) {
        if (reached.add(bank)) {
            hops.forEach((hop, commands) -> {
                if (hop.get(0) == bank && commands.stream().anyMatch(onBus)) {
                    spread(hop.get(1), hops, onBus, reached);
                }
            });
        }
    }

    private boolean entersFromAll(
            Variable register, int to, Map<List<Integer>, List<Command>> hops, Predicate<Command> onBus) {
        Set<String> everywhere = new HashSet<>();
        writers.of(register.id()).stream().filter(onBus).forEach(command -> everywhere.add(command.name()));
        for (Variable.NamedValue from : register.values()) {
            everywhere.retainAll(hops.getOrDefault(List.of(from.value(), to), List.of()).stream()
                    .map(Command::name)
                    .collect(Collectors.toSet()));
        }
        return !everywhere.isEmpty();
    }
}
