package dev.chipwright.emit.steps;

import dev.chipwright.emit.steps.ChipState.Bits;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the commands that give registers their values, and switches banks on the way. */
final class RegisterWriter {
    /** The widest field whose every value is tried, to find the one that has a wanted side effect. */
    private static final int WIDEST_SEARCHED_FIELD = 8;

    private final ChipState state;
    private final Wire wire;
    private final Optional<Variable> bank;
    private final Map<String, List<Command>> writers = new HashMap<>();

    /** A command with its values: how many wanted bits it writes, and how many registers it upsets. */
    private record Move(Command command, Map<String, Integer> fields, Map<String, Bits> changes, int gain, int harm) {}

    RegisterWriter(Chip chip, ChipState state, Wire wire) {
        this.state = state;
        this.wire = wire;
        this.bank = chip.bankRegister();
        for (Command command : chip.commands()) {
            // The bytes are worked out before the bus is known, so they must be good on every one.
            boolean everywhere = chip.buses().stream().allMatch(bus -> command.existsOn(bus.kind()));
            if (everywhere && chip.isPlain(command)) {
                command.targets()
                        .forEach(id -> writers.computeIfAbsent(id, key -> new ArrayList<>())
                                .add(command));
            }
        }
    }

    /** Whether commands carry every bit of this register as a field. */
    boolean isCarried(Variable register) {
        int carried = 0;
        for (Command command : writersOf(register.id())) {
            carried |= command.pattern().maskOf(register.id());
        }
        return carried == register.mask();
    }

    /** Writes every bit of these registers, also one that is right already. */
    void write(Map<String, Integer> targets) {
        Map<String, Integer> pending = new LinkedHashMap<>();
        targets.keySet().forEach(id -> pending.put(id, state.variable(id).mask()));
        // A side effect can undo an earlier write. Past this many commands, two of them are undoing each other.
        int patience = 2 * pending.values().stream().mapToInt(Integer::bitCount).sum();
        while (!pending.isEmpty()) {
            Optional<Move> next = patience-- > 0 ? next(targets, pending) : Optional.empty();
            Move move = next.orElseThrow(
                    () -> unreachable(pending.keySet().iterator().next(), targets));
            send(move.command(), targets, move.fields());
            targets.forEach((id, target) -> {
                int mask = state.variable(id).mask();
                int left = (pending.getOrDefault(id, 0) & ~written(move.command(), id))
                        | (mask & ~state.bits(id).agreeing(target));
                pending.compute(id, (key, old) -> left == 0 ? null : left);
            });
        }
    }

    /** Sends one command from a bank in which it exists. Fields that {@code with} leaves out keep their values. */
    void send(Command command, Map<String, Integer> with) {
        send(command, with, with);
    }

    /** Stops relying on the bank, if a command can choose it from any other. */
    void doubtBank() {
        bank.filter(register -> writersOf(register.id()).stream()
                        .anyMatch(command -> command.banks().isEmpty()
                                && command.pattern().maskOf(register.id()) == register.mask()))
                .ifPresent(register -> state.forget(register.id()));
    }

    /** Goes to the nearest of these banks. */
    void enter(List<Integer> wanted) {
        Variable register = bank.orElseThrow();
        OptionalInt start = state.value(register.id());
        record Route(OptionalInt end, List<Move> moves) {}
        Queue<Route> routes = new ArrayDeque<>(List.of(new Route(start, List.of())));
        Set<OptionalInt> seen = new HashSet<>(Set.of(start));
        while (!routes.isEmpty()) {
            Route route = routes.remove();
            if (route.end().isPresent() && wanted.contains(route.end().getAsInt())) {
                route.moves().forEach(move -> wire.send(move.command(), move.fields()));
                return;
            }
            for (Variable.NamedValue to : register.values()) {
                Map<String, Integer> target = Map.of(register.id(), to.value());
                writersOf(register.id()).stream()
                        .filter(command -> existsIn(command, route.end()))
                        .map(command -> move(command, target, target, Map.of(register.id(), register.mask())))
                        .filter(move -> state.after(move.changes()).get(register.id(), register.mask()) == to.value())
                        .min(Comparator.comparingInt(Move::harm))
                        .filter(move -> seen.add(OptionalInt.of(to.value())))
                        .ifPresent(move -> routes.add(new Route(
                                OptionalInt.of(to.value()),
                                Stream.concat(route.moves().stream(), Stream.of(move))
                                        .toList())));
            }
        }
        throw unreachable(register.id(), Map.of(register.id(), wanted.get(0)));
    }

    private void send(Command command, Map<String, Integer> asked, Map<String, Integer> values) {
        if (!existsIn(command, presentBank())) {
            enter(command.banks());
        }
        Map<String, Integer> fields = new HashMap<>(values);
        // The values may date from before the bank was switched.
        bank.filter(register -> !asked.containsKey(register.id())).ifPresent(register -> fields.remove(register.id()));
        wire.send(command, wire.fields(command, fields));
    }

    /** The best move for the first register that can be written here and now without breaking a rule. */
    private Optional<Move> next(Map<String, Integer> targets, Map<String, Integer> pending) {
        Comparator<Move> risk = Comparator.comparingInt(this::risk);
        List<Move> deferred = new ArrayList<>();
        for (String id : pending.keySet()) {
            Comparator<Move> order = risk.thenComparingInt(Move::harm)
                    .thenComparing(move -> move.command().pattern().maskOf(id) == 0)
                    .thenComparing(Move::gain, Comparator.reverseOrder());
            Optional<Move> best = writersOf(id).stream()
                    .flatMap(command ->
                            choices(command, id, targets).map(given -> move(command, given, targets, pending)))
                    .filter(move -> move.gain() > 0)
                    .min(order);
            if (best.isPresent() && risk(best.get()) == 0) {
                return best;
            }
            best.ifPresent(deferred::add);
        }
        return deferred.stream().min(risk);
    }

    /** 2 for a move that breaks a rule, 1 for one that needs another bank, and otherwise 0. */
    private int risk(Move move) {
        if (wire.broken(state.after(move.changes()), true).isPresent()) {
            return 2;
        }
        return existsIn(move.command(), presentBank()) ? 0 : 1;
    }

    /** The targets as they are, and with each other value of a field on which a side effect on {@code id} depends. */
    private Stream<Map<String, Integer>> choices(Command command, String id, Map<String, Integer> targets) {
        Stream<Map<String, Integer>> others = command.effects().stream()
                .filter(effect -> effect.register().equals(id))
                .flatMap(effect -> state.evaluator().inputs(effect.value()).stream())
                .map(Expr.Name::id)
                .filter(field -> command.pattern().maskOf(field) != 0 && !targets.containsKey(field))
                .map(state::variable)
                .flatMap(field -> (field.bits() <= WIDEST_SEARCHED_FIELD
                                ? IntStream.rangeClosed(0, field.mask())
                                : IntStream.of(targets.getOrDefault(id, 0)))
                        .filter(field::accepts)
                        .mapToObj(value -> {
                            Map<String, Integer> given = new HashMap<>(targets);
                            given.put(field.id(), value);
                            return given;
                        }));
        return Stream.concat(Stream.of(targets), others);
    }

    private Move move(
            Command command, Map<String, Integer> given, Map<String, Integer> targets, Map<String, Integer> pending) {
        Map<String, Integer> fields = wire.fields(command, given);
        Map<String, Bits> changes = state.changes(command, fields);
        int gain = 0;
        int harm = 0;
        for (Map.Entry<String, Bits> change : changes.entrySet()) {
            String id = change.getKey();
            Integer target = targets.get(id);
            if (target == null) {
                harm += change.getValue().equals(state.bits(id)) ? 0 : 1;
            } else {
                int right = change.getValue().agreeing(target);
                int written = written(command, id);
                gain += (written & ~right) == 0 ? Integer.bitCount(written & pending.getOrDefault(id, 0)) : 0;
                harm += (written & ~right) == 0 ? 0 : 1;
            }
        }
        return new Move(command, fields, changes, gain, harm);
    }

    private OptionalInt presentBank() {
        return bank.map(register -> state.value(register.id())).orElse(OptionalInt.empty());
    }

    private List<Command> writersOf(String id) {
        return writers.getOrDefault(id, List.of());
    }

    private RuntimeException unreachable(String id, Map<String, Integer> targets) {
        return wire.refusal(
                "needs " + id + " = " + targets.get(id) + ", which no command that exists on every bus gives");
    }

    private static boolean existsIn(Command command, OptionalInt bank) {
        return bank.isPresent()
                ? command.existsInBank(bank.getAsInt())
                : command.banks().isEmpty();
    }

    private static int written(Command command, String id) {
        int mask = command.pattern().maskOf(id);
        for (Command.Effect effect : command.effects()) {
            mask |= effect.register().equals(id) ? effect.mask() : 0;
        }
        return mask;
    }
}
