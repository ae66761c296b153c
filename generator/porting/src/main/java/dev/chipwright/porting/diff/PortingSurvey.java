package dev.chipwright.porting.diff;

import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goes through the opcode space of each bank: every first byte, and every second byte of a command that has one. Later
 * bytes are swept one at a time, and the worst that they give counts for the whole command.
 */
final class PortingSurvey {
    private final Sides sides;
    private final InstructionSet oldSet;
    private final InstructionSet newSet;
    private final Judge judge;
    private final Map<String, Integer> oldReset;
    private final Map<String, Integer> newReset;

    /** An entry without its bank, so that equal ones of several banks can be joined. */
    private record Row(Outcome.Verdict verdict, Porting.Entry entry) {}

    private record Group(Command command, Outcome outcome, Codes codes) {}

    private PortingSurvey(Sides sides) {
        this.sides = sides;
        oldSet = new InstructionSet(sides.before());
        newSet = new InstructionSet(sides.after());
        judge = new Judge(sides, newSet);
        oldReset = States.afterReset(sides.before());
        newReset = States.afterReset(sides.after());
    }

    static Porting of(Chip before, Chip after) {
        Sides sides = Pairing.byRole(before, after);
        Map<Outcome.Verdict, List<Porting.Entry>> entries = new PortingSurvey(sides).survey();
        Function<Outcome.Verdict, List<Porting.Entry>> list =
                verdict -> entries.computeIfAbsent(verdict, key -> new ArrayList<>());
        new Surroundings(sides, list.apply(Outcome.Verdict.DIFFERENT), list.apply(Outcome.Verdict.GONE)).compare();
        return new Porting(
                list.apply(Outcome.Verdict.DIFFERENT),
                list.apply(Outcome.Verdict.GONE),
                list.apply(Outcome.Verdict.SAME),
                list.apply(Outcome.Verdict.ADDED));
    }

    private Map<Outcome.Verdict, List<Porting.Entry>> survey() {
        Map<Outcome.Verdict, List<Porting.Entry>> entries = new EnumMap<>(Outcome.Verdict.class);
        collect(sides.before(), bank -> fates(bank, bankOn(sides.after(), sides.before(), bank, newReset)), entries);
        collect(sides.after(), this::additions, entries);
        return entries;
    }

    /** The bank that a chip is in when the other is in {@code bank}: the same code, or where a reset leaves it. */
    private static int bankOn(Side side, Side other, int bank, Map<String, Integer> reset) {
        return side.chip()
                .bankRegister()
                .map(register -> other.chip().bankRegister().isPresent() ? bank : reset.getOrDefault(register.id(), 0))
                .orElse(0);
    }

    private static void collect(
            Side side, Function<Integer, List<Row>> rowsOfBank, Map<Outcome.Verdict, List<Porting.Entry>> entries) {
        List<Integer> banks = InstructionSet.banks(side.chip());
        String id = side.chip().bankRegister().map(Variable::id).orElse("");
        Map<Row, List<String>> rows = new LinkedHashMap<>();
        for (int bank : banks) {
            rowsOfBank
                    .apply(bank)
                    .forEach(row ->
                            rows.computeIfAbsent(row, key -> new ArrayList<>()).add(side.valueText(id, bank)));
        }
        rows.forEach((row, names) -> {
            Porting.Entry entry = row.entry;
            String bank = names.size() == banks.size() ? "" : String.join(", ", names);
            entries.computeIfAbsent(row.verdict, key -> new ArrayList<>())
                    .add(new Porting.Entry(
                            entry.bytes(), bank, entry.opcodes(), entry.before(), entry.after(), entry.reasons()));
        });
    }

    private List<Row> fates(int oldBank, int newBank) {
        Map<String, Group> groups = new LinkedHashMap<>();
        for (int first = 0; first < 256; first++) {
            for (Command command : oldSet.startingWith(oldBank, first)) {
                List<int[]> codes = codes(oldSet, command, first, oldReset);
                Optional<Outcome> later =
                        codes.stream().findFirst().flatMap(code -> sweepLaterBytes(command, code, newBank));
                for (int[] code : codes) {
                    Outcome own = judge.judge(command, code, newBank);
                    Outcome outcome = later.filter(worst -> worst.verdict().compareTo(own.verdict()) > 0)
                            .orElse(own);
                    String why = outcome.verdict() == Outcome.Verdict.GONE
                            ? outcome.reasons().toString()
                            : outcome.command();
                    Group group = groups.computeIfAbsent(
                            List.of(command.name(), outcome.verdict(), why).toString(),
                            key -> new Group(
                                    command,
                                    new Outcome(outcome.verdict(), outcome.command()),
                                    new Codes(command.pattern())));
                    group.outcome.absorb(outcome);
                    group.codes.add(code, codes.size());
                }
            }
        }
        return groups.values().stream()
                .map(group -> row(group, group.command.name()))
                .toList();
    }

    private Optional<Outcome> sweepLaterBytes(Command command, int[] code, int newBank) {
        return IntStream.range(2, code.length)
                .boxed()
                .flatMap(at -> variations(oldSet, command, code, at))
                .map(bytes -> judge.judge(command, bytes, newBank))
                .max(Comparator.comparing(Outcome::verdict));
    }

    private List<Row> additions(int newBank) {
        int oldBank = bankOn(sides.before(), sides.after(), newBank, oldReset);
        boolean reachable = sides.before().chip().bankRegister().isPresent()
                ? InstructionSet.banks(sides.before().chip()).contains(newBank)
                : newBank == bankOn(sides.after(), sides.before(), 0, newReset);
        Map<String, Group> groups = new LinkedHashMap<>();
        for (int first = 0; first < 256; first++) {
            for (Command command : newSet.startingWith(newBank, first)) {
                List<int[]> codes = codes(newSet, command, first, newReset);
                for (int[] code : codes) {
                    if (!reachable || !oldSet.accepts(oldBank, code)) {
                        groups.computeIfAbsent(
                                        command.name(),
                                        name -> new Group(
                                                command,
                                                new Outcome(Outcome.Verdict.ADDED, name),
                                                new Codes(command.pattern())))
                                .codes
                                .add(code, codes.size());
                    }
                }
            }
        }
        return groups.values().stream().map(group -> row(group, "")).toList();
    }

    /** The valid bytes of a command that start with {@code first}, one for each second byte. */
    private static List<int[]> codes(InstructionSet set, Command command, int first, Map<String, Integer> state) {
        int[] bytes = InstructionSet.encode(command, state);
        bytes[0] = first;
        return bytes.length == 1
                ? Stream.of(bytes).filter(code -> set.isValid(command, code)).toList()
                : variations(set, command, bytes, 1).toList();
    }

    private static Stream<int[]> variations(InstructionSet set, Command command, int[] bytes, int at) {
        return IntStream.range(0, 256)
                .mapToObj(value -> {
                    int[] varied = bytes.clone();
                    varied[at] = value;
                    return varied;
                })
                .filter(varied -> set.isValid(command, varied));
    }

    private static Row row(Group group, String oldName) {
        Outcome outcome = group.outcome;
        return new Row(
                outcome.verdict(),
                new Porting.Entry(
                        group.codes.toString(),
                        "",
                        group.codes.firstBytes(),
                        oldName,
                        outcome.command(),
                        outcome.reasons()));
    }
}
