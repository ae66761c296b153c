package dev.chipwright.compiler.names;

import dev.chipwright.model.Command;
import dev.chipwright.model.Expr;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The shape of a chip's sequence builder: its types, and which command is a method of which. */
public final class SequenceApi {
    /** The builder in one bank, or, without a code, in an unknown bank or on a chip that has none. */
    public record Stage(String name, OptionalInt code) {
        /** The simple name of its type, on a chip with banks. */
        public String typeName() {
            return code.isPresent() ? JavaNames.bankType(name) : JavaNames.ANY_BANK;
        }
    }

    /** A register that takes several commands to write, and gets one method. */
    public record Split(Variable register, List<Command> parts) {}

    private static final Stage ANY = new Stage("any", OptionalInt.empty());

    private final JavaApi api;
    private final Optional<Variable> bank;
    private final List<Stage> banks = new ArrayList<>();

    public SequenceApi(JavaApi api) {
        this.api = api;
        this.bank = api.chip().bankRegister();
        Map<String, Stage> byName = new LinkedHashMap<>();
        if (bank.isPresent()) {
            for (Variable.NamedValue value : bank.get().values()) {
                byName.putIfAbsent(value.name(), new Stage(value.name(), OptionalInt.of(value.value())));
            }
        }
        banks.addAll(byName.values());
    }

    /** The banks in rising order; none for a chip without them. */
    public List<Stage> banks() {
        return List.copyOf(banks);
    }

    /** The banks, and then the unknown bank if a sequence can start there or get there. */
    public List<Stage> stages() {
        boolean reachesAny = start().code().isEmpty();
        for (Command command : api.commands()) {
            Optional<Stage> target = target(command);
            reachesAny |= target.isPresent() && target.get().code().isEmpty();
        }
        List<Stage> stages = new ArrayList<>(banks);
        if (reachesAny) {
            stages.add(ANY);
        }
        return stages;
    }

    /** Where {@code sequence()} starts: in the bank after a reset. */
    public Stage start() {
        return bank.isEmpty() ? ANY : stage(JavaApi.initial(bank.get()));
    }

    /** The stage to which a command leads by its side effects; empty where the builder stays as it is. */
    public Optional<Stage> target(Command command) {
        if (banks.isEmpty()) {
            return Optional.empty();
        }
        Variable register = bank.orElseThrow();
        for (Command.Effect effect : command.effects()) {
            if (effect.register().equals(register.id())) {
                return Optional.of(
                        effect.mask() == register.mask() && effect.value() instanceof Expr.Whole whole
                                ? stage(OptionalInt.of((int) whole.value() & register.mask()))
                                : ANY);
            }
        }
        return command.resets().contains(register.id()) ? Optional.of(start()) : Optional.empty();
    }

    /** The parameters of a command's method: those of its record, less the bank, which the builder knows. */
    public List<Parameter> parameters(Command command) {
        List<Parameter> parameters = new ArrayList<>();
        for (Parameter parameter : api.parameters(command)) {
            if (!isBank(parameter.variable())) {
                parameters.add(parameter);
            }
        }
        return parameters;
    }

    public boolean isBank(Variable variable) {
        return !banks.isEmpty() && bank.orElseThrow().id().equals(variable.id());
    }

    /** Whether the bank is one of a command's fields. */
    public boolean carriesBank(Command command) {
        return parameters(command).size() < api.parameters(command).size();
    }

    /** Whether a stage has a method for a command. One that only switches banks is left to the banks' own methods. */
    public boolean offers(Stage stage, Command command) {
        if (parameters(command).isEmpty() && (carriesBank(command) || isNamedAfterItsBank(command))) {
            return false;
        }
        if (stage.code().isEmpty() && carriesBank(command)) {
            return false;
        }
        return exists(stage, command);
    }

    /** Whether a stage has a method for a split value: where one of its parts exists. */
    public boolean offers(Stage stage, Split split) {
        for (Command part : split.parts()) {
            if (exists(stage, part)) {
                return true;
            }
        }
        return false;
    }

    /** The registers whose bits are all fields of commands, but never all of one. */
    public List<Split> splits() {
        Map<String, List<Command>> parts = new HashMap<>();
        Map<String, Integer> carried = new HashMap<>();
        Map<String, Boolean> atOnce = new HashMap<>();
        for (Command command : api.commands()) {
            for (Parameter parameter : api.parameters(command)) {
                String id = parameter.variable().id();
                parts.putIfAbsent(id, new ArrayList<>());
                List<Command> commands = parts.getOrDefault(id, new ArrayList<>());
                if (commands.isEmpty()
                        || !commands.get(commands.size() - 1).name().equals(command.name())) {
                    commands.add(command);
                }
                carried.put(id, carried.getOrDefault(id, 0) | (((1 << parameter.width()) - 1) << parameter.low()));
                if (parameter.name().equals(JavaNames.member(parameter.variable()))) {
                    atOnce.put(id, true);
                }
            }
        }
        List<Split> splits = new ArrayList<>();
        for (Variable register : api.chip().registers()) {
            String id = register.id();
            if (carried.getOrDefault(id, 0) == register.mask() && !atOnce.containsKey(id) && !isBank(register)) {
                splits.add(new Split(register, List.copyOf(parts.getOrDefault(id, List.of()))));
            }
        }
        return splits;
    }

    private boolean exists(Stage stage, Command command) {
        if (stage.code().isPresent()) {
            return command.existsInBank(stage.code().getAsInt());
        }
        for (Stage each : banks) {
            if (!exists(each, command)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNamedAfterItsBank(Command command) {
        Stage target = target(command).orElse(ANY);
        return target.code().isPresent() && JavaNames.bankMethod(target.name()).equals(JavaNames.method(command));
    }

    private Stage stage(OptionalInt code) {
        if (code.isPresent()) {
            String name = bank.orElseThrow().nameOf(code.getAsInt()).orElse("");
            for (Stage stage : banks) {
                if (stage.name().equals(name)) {
                    return stage;
                }
            }
        }
        return ANY;
    }
}
