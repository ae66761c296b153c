package dev.chipwright.emit.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.compiler.names.Parameter;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Command;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.print.ExprPrinter;
import dev.chipwright.model.print.PatternPrinter;
import dev.chipwright.model.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Modifier;

/** The sealed type of a chip's commands, with a record for each. */
final class CommandEmitter {
    private static final TypeName BYTES = ArrayTypeName.of(TypeName.BYTE);

    // A record's own equals and hashCode would make each class file a fifth larger.
    private static final MethodSpec EQUALS = Target.override("equals", TypeName.BOOLEAN)
            .addParameter(Types.OBJECT, "other")
            .addCode(Code.of("return $T.same(this, other);\n", Types.COMMAND_SUPPORT))
            .build();
    private static final MethodSpec HASH_CODE = Target.override("hashCode", TypeName.INT)
            .addCode(Code.of("return $T.hash(this);\n", Types.COMMAND_SUPPORT))
            .build();

    private final Target target;

    CommandEmitter(Target target) {
        this.target = target;
    }

    TypeSpec emit() {
        Javadoc doc = Javadoc.of("A command of the " + target.title()
                + ", with its operands. Each is an immutable value, and checks its operands when it is made.");
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(target.commandType())
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .addSuperinterface(Types.COMMAND);
        // Java has no sealed type without subtypes.
        if (!target.api().commands().isEmpty()) {
            type.addModifiers(Modifier.SEALED);
        }
        for (Command command : target.api().commands()) {
            type.addType(record(command, target.api().parameters(command)));
        }
        return type.build();
    }

    private TypeSpec record(Command command, List<Parameter> parameters) {
        Javadoc doc = doc(command);
        MethodSpec.Builder header = MethodSpec.constructorBuilder();
        StringBuilder fields = new StringBuilder();
        for (Parameter parameter : parameters) {
            doc.param(parameter.name(), Target.describe(parameter));
            header.addParameter(target.type(parameter), parameter.name());
            fields.append(Code.of(",$W\"$L\", $L", parameter.name(), parameter.name()));
        }
        TypeSpec.Builder type = TypeSpec.recordBuilder(JavaNames.recordType(command))
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addSuperinterface(target.commandType())
                .recordConstructor(header.build());
        addChecks(type, parameters);
        if (parameters.size() > 1) {
            new CommandBuilderEmitter(target, command).addTo(type);
        }
        return type.addMethod(Target.override("name", Types.STRING)
                        .addCode("return " + Literals.string(command.name()) + ";\n")
                        .build())
                .addMethod(Target.override("bytes", BYTES)
                        .addCode(bytes(command.pattern(), parameters))
                        .build())
                .addMethod(EQUALS)
                .addMethod(HASH_CODE)
                .addMethod(Target.override("toString", Types.STRING)
                        .addCode(Code.of("return $T.describe(this$L);\n", Types.COMMAND_SUPPORT, fields))
                        .build())
                .build();
    }

    private Javadoc doc(Command command) {
        String bits = Javadoc.code(PatternPrinter.print(command.pattern(), target.chip()));
        StringBuilder facts = new StringBuilder("The command " + Javadoc.quoted(command.name()) + ": " + bits + ".");
        List<String> banks = new ArrayList<>();
        for (int bank : command.banks()) {
            String name =
                    target.chip().bankRegister().orElseThrow().nameOf(bank).orElse(String.valueOf(bank));
            banks.add(Javadoc.quoted(name));
        }
        List<String> buses = new ArrayList<>();
        for (BusKind bus : command.buses()) {
            buses.add(bus.key());
        }
        List<String> resets = new ArrayList<>();
        for (String register : command.resets()) {
            resets.add(Javadoc.code(register));
        }
        List<String> effects = new ArrayList<>();
        for (Command.Effect effect : command.effects()) {
            String written = ExprPrinter.target(
                    effect, target.api().variable(effect.register()).orElseThrow());
            effects.add(Javadoc.code(written) + " to " + Javadoc.code(ExprPrinter.print(effect.value())));
        }
        sentence(facts, banks.size() == 1 ? "It exists in the bank " : "It exists in the banks ", banks);
        sentence(facts, "It exists only on ", buses);
        sentence(facts, "It resets ", resets);
        sentence(facts, "It sets ", effects);
        if (command.operandsAsData()) {
            facts.append(" The bytes after the first are sent as data.");
        }
        if (!command.busy().isZero()) {
            facts.append(" The chip then needs ")
                    .append(Javadoc.text(Numbers.format(command.busy())))
                    .append('.');
        }
        return Javadoc.of(command.about(), facts.toString());
    }

    private static void sentence(StringBuilder facts, String start, List<String> items) {
        if (!items.isEmpty()) {
            facts.append(' ').append(start).append(String.join(", ", items)).append('.');
        }
    }

    private static void addChecks(TypeSpec.Builder type, List<Parameter> parameters) {
        StringBuilder checks = new StringBuilder();
        Javadoc doc = Javadoc.of("Checks the operands.");
        boolean numbers = false;
        for (Parameter parameter : parameters) {
            doc.param(parameter.name(), Target.describe(parameter));
            if (parameter.kind() == Parameter.Kind.INT) {
                numbers = true;
                checks.append(Target.checkedCode(parameter)).append(";\n");
            } else if (parameter.kind() == Parameter.Kind.ENUM) {
                checks.append(
                        Code.of("$T.requireNonNull($L, \"$L\");\n", Types.OBJECTS, parameter.name(), parameter.name()));
            }
        }
        if (numbers) {
            doc.fails("IllegalArgumentException", "if a number is outside its range");
        }
        if (!checks.isEmpty()) {
            type.addMethod(MethodSpec.compactConstructorBuilder()
                    .addJavadoc(doc.build())
                    .addModifiers(Modifier.PUBLIC)
                    .addCode(checks.toString())
                    .build());
        }
    }

    private static String bytes(Pattern pattern, List<Parameter> parameters) {
        StringJoiner code = new StringJoiner(",$W", "return new byte[] {", "};\n");
        for (Pattern.Octet octet : pattern.bytes()) {
            List<String> terms = new ArrayList<>();
            if (octet.fixedBits() != 0 || octet.fields().isEmpty()) {
                terms.add(Numbers.hexLiteral(octet.fixedBits()));
            }
            for (Pattern.Field field : octet.fields()) {
                for (Parameter parameter : parameters) {
                    if (parameter.holds(field)) {
                        terms.add(term(field, parameter));
                    }
                }
            }
            code.add(terms.size() == 1 ? "(byte) " + terms.get(0) : "(byte) (" + String.join("$W| ", terms) + ")");
        }
        return code.toString();
    }

    /** A field's bits at their place in the byte: a name, a call, or something in parentheses. */
    private static String term(Pattern.Field field, Parameter parameter) {
        if (parameter.kind() == Parameter.Kind.BOOLEAN) {
            return "(" + parameter.name() + " ? " + Numbers.hexLiteral(1 << field.shift()) + " : 0)";
        }
        String term = parameter.name() + (parameter.kind() == Parameter.Kind.ENUM ? ".code()" : "");
        if (field.low() > parameter.low()) {
            term = "(" + term + " >> " + (field.low() - parameter.low()) + ")";
        }
        if (field.high() < parameter.high()) {
            term = "(" + term + " & " + Numbers.hexLiteral((1 << field.width()) - 1) + ")";
        }
        return field.shift() == 0 ? term : "(" + term + " << " + field.shift() + ")";
    }
}
