package dev.chipwright.porting.diff;

import dev.chipwright.model.Bus;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Command;
import dev.chipwright.model.Glass;
import dev.chipwright.model.Variable;
import dev.chipwright.model.text.Keys;
import dev.chipwright.model.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends the bytes of one of the old chip's commands to both chips, and says whether they do the same. */
final class Judge {
    private final Sides sides;
    private final Side before;
    private final Side after;
    private final InstructionSet newSet;
    private final Map<String, Integer> oldReset;
    private final Map<String, Integer> newReset;
    private final Set<String> addedIds;
    private final Symptoms symptoms;

    Judge(Sides sides, InstructionSet newSet) {
        this.sides = sides;
        this.newSet = newSet;
        before = sides.before();
        after = sides.after();
        oldReset = States.afterReset(before);
        newReset = States.afterReset(after);
        addedIds = sides.addedIds();
        symptoms = new Symptoms(sides, oldReset, States.alike(sides, oldReset));
    }

    Outcome judge(Command old, int[] bytes, int newBank) {
        Optional<Command> found = newSet.match(newBank, bytes);
        if (found.isEmpty()) {
            boolean orphans = bytes.length > 1
                    && !old.operandsAsData()
                    && newSet.startingWith(newBank, bytes[0]).isEmpty();
            return Outcome.gone(orphans ? "undefined, so its operand is read as a command" : "undefined");
        }
        Command now = found.get();
        if (now.kind() != Command.Kind.NORMAL && now.kind() != old.kind()) {
            return Outcome.gone(now.kind() == Command.Kind.TEST ? "a test code" : Keys.of(now.kind()));
        }
        List<String> lostBuses = after.chip().buses().stream()
                .map(Bus::kind)
                .filter(bus -> before.chip().bus(bus).isPresent() && old.existsOn(bus) && !now.existsOn(bus))
                .map(BusKind::key)
                .toList();
        int operands = now.pattern().bytes().size() - 1;
        Outcome outcome = new Outcome(Outcome.Verdict.SAME, now.name());
        if (operands != bytes.length - 1) {
            outcome.differs(otherLength(bytes.length - 1, operands));
            if (!doSameJob(old, now)) {
                otherJob(old, now, outcome);
            }
            return outcome;
        }
        Execution is = Execution.of(now, bytes, after);
        Optional<Variable> refusing = is.outOfRange(after);
        if (refusing.isPresent()) {
            return Outcome.gone(
                    "no valid value of " + after.label(refusing.get().id()));
        }
        if (doSameJob(old, now)) {
            compare(Execution.of(old, bytes, before), is, outcome);
        } else {
            otherJob(old, now, outcome);
        }
        if (operands > 0 && old.operandsAsData() != now.operandsAsData()) {
            outcome.differs("its operands now go out with A0 " + (now.operandsAsData() ? "high" : "low"));
        }
        if (now.busy().compareTo(old.busy()) > 0) {
            outcome.differs("needs " + Numbers.format(now.busy()) + " before the next byte");
        }
        return outcome.verdict() == Outcome.Verdict.SAME && !lostBuses.isEmpty()
                ? Outcome.gone("undefined on " + Wording.list(lostBuses))
                : outcome;
    }

    private static String otherLength(int had, int has) {
        if (had == 0) {
            return "now takes "
                    + (has == 1
                            ? "an operand, so it swallows the next byte"
                            : has + " operands, so it swallows the next bytes");
        }
        return has == 0
                ? "now takes no operand, so the next byte is read on its own"
                : "now takes " + Numbers.count(has, "operand") + ", not " + had;
    }

    /** Whether both write a register that they have in common, or neither writes any. */
    private boolean doSameJob(Command old, Command now) {
        List<String> was = mainRegisters(old);
        List<String> is = mainRegisters(now);
        if (was.isEmpty() && is.isEmpty()) {
            return sides.related() || (old.kind() == now.kind() && old.buses().equals(now.buses()));
        }
        return was.stream().map(before::key).anyMatch(is::contains)
                || (!old.resets().isEmpty() && !now.resets().isEmpty());
    }

    /** Its fields, or else what it sets, or else what it resets. */
    private static List<String> mainRegisters(Command command) {
        return Stream.of(
                        command.pattern().variables(),
                        command.effects().stream().map(Command.Effect::register).toList(),
                        command.resets())
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void otherJob(Command old, Command now, Outcome outcome) {
        outcome.differs("was: " + job(old, before));
        outcome.differs("now: " + job(now, after));
    }

    private static String job(Command command, Side side) {
        if (!command.about().doc().isBlank()) {
            return command.about().doc().strip().split("(?<=\\.)\\s", 2)[0];
        }
        List<String> registers =
                mainRegisters(command).stream().map(side::label).toList();
        return registers.isEmpty() ? "changes no register" : "writes " + Wording.list(registers);
    }

    private void compare(Execution old, Execution now, Outcome outcome) {
        Set<String> matched = new HashSet<>();
        old.writes().forEach((id, write) -> {
            Execution.Write partner = now.writes().get(before.key(id));
            if (partner != null) {
                matched.add(before.key(id));
                compareWrite(before.get(id), write, after.get(before.key(id)), partner, outcome);
            } else if (sides.partnerOf(id).isPresent() || !isReset(before.get(id), write, oldReset)) {
                outcome.differs("no longer sets " + before.label(id));
            }
        });
        now.writes().forEach((id, write) -> {
            // A new register that is left at its reset value is as good as absent.
            if (!matched.contains(id) && !(addedIds.contains(id) && isReset(after.get(id), write, newReset))) {
                outcome.differs("also sets " + after.label(id));
            }
        });
        Term oldFormulas = formulas(old, before);
        Term newFormulas = formulas(now, after);
        if (!oldFormulas.meaning().equals(newFormulas.meaning())) {
            outcome.differs(
                    newFormulas.text().isEmpty()
                            ? "no longer sets " + oldFormulas.text()
                            : "now sets " + newFormulas.text());
        }
        if (!old.command().resets().isEmpty() || !now.command().resets().isEmpty()) {
            compareResets(old.command(), now.command(), outcome);
        }
        symptoms.compare(old, now, outcome);
    }

    private void compareWrite(Variable old, Execution.Write was, Variable now, Execution.Write is, Outcome outcome) {
        int common = old.mask() & now.mask();
        boolean otherBits = (was.mask() & common) != (is.mask() & common) || was.value() != is.value();
        // The steps of a contrast are fractions of its whole range.
        boolean isContrast = after.chip().glass().flatMap(Glass::contrast).equals(Optional.of(now.id()));
        boolean scaled = isContrast && !symptoms.measures(old.id());
        if (old.bits() != now.bits() && (otherBits || scaled)) {
            outcome.differs("the " + now.name() + (now.bits() > old.bits() ? " grows" : " shrinks") + " from "
                    + old.bits() + " to " + now.bits() + " bits");
        } else if (otherBits) {
            outcome.differs("gives " + after.label(now.id()) + " another value");
        } else if (was.mask() == old.mask() && !symptoms.measures(old.id()) && !Meanings.alike(old, now, was.value())) {
            outcome.differs(now.name() + " " + is.value() + " is " + after.valueText(now.id(), is.value()) + ", not "
                    + before.valueText(old.id(), was.value()));
        }
    }

    private void compareResets(Command old, Command now, Outcome outcome) {
        Set<String> oldKeys = old.resets().stream().map(before::key).collect(Collectors.toSet());
        List<String> dropped = old.resets().stream()
                .filter(id -> sides.partnerOf(id).isPresent() && !now.resets().contains(before.key(id)))
                .map(before::label)
                .toList();
        List<String> gained = now.resets().stream()
                .filter(id -> !oldKeys.contains(id) && !addedIds.contains(id))
                .map(after::label)
                .toList();
        if (!dropped.isEmpty()) {
            outcome.differs("no longer resets " + Wording.list(dropped));
        }
        if (!gained.isEmpty()) {
            outcome.differs("also resets " + Wording.list(gained));
        }
    }

    private static boolean isReset(Variable register, Execution.Write write, Map<String, Integer> reset) {
        return register.initial().isPresent() && (reset.getOrDefault(register.id(), 0) & write.mask()) == write.value();
    }

    private static Term formulas(Execution execution, Side side) {
        return execution.formulas().isEmpty()
                ? Term.NONE
                : Term.all(execution.formulas().entrySet().stream()
                        .map(formula -> Term.join(
                                side.name(formula.getKey()),
                                side.term(formula.getValue()).after(" = "))));
    }
}
