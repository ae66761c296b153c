package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.chipwright.model.BusKind;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Pattern;
import dev.chipwright.model.Quantity;
import dev.chipwright.model.Rule;
import dev.chipwright.model.Source;
import dev.chipwright.model.Variable;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The package-private class that describes a chip to the runtime. */
final class DefinitionEmitter {
    private final JavaChip target;
    private final Chip chip;
    private final Indexes indexes;
    private final Formulas formulas;
    private final Lists lists;

    DefinitionEmitter(JavaChip target) {
        this.target = target;
        this.chip = target.chip();
        this.indexes = target.indexes();
        this.formulas = new Formulas(indexes);
        this.lists = new Lists(indexes);
    }

    TypeSpec emit() {
        DisplayDefinition display = new DisplayDefinition(target, formulas, lists);
        List<String> bankNames = new ArrayList<>();
        String bank = "-1";
        if (chip.bankRegister().isPresent()) {
            bank = indexes.variable(chip.bankRegister().get().id());
            for (Variable.NamedValue value : chip.bankRegister().get().values()) {
                bankNames.add(value.name());
            }
        }
        String arguments = Code.of(
                "$L,\n$L,\n$L,\n$L,\n$L,\n$L,\n$L,\n$L,\n$L,\n() -> $L",
                Literals.string(chip.name()),
                variables(),
                bank,
                lists.strings(bankNames),
                commands(),
                quantities(),
                rules(),
                display.memory(),
                display.driver(),
                files());
        Javadoc doc = Javadoc.of("Describes the " + target.title()
                + " to the runtime. Each number here is the index of a register, strap, quantity or command.");
        TypeSpec.Builder type = TypeSpec.classBuilder(target.definition())
                .addJavadoc(doc.build())
                .addModifiers(Modifier.FINAL)
                .addFields(indexes.constants())
                .addField(FieldSpec.builder(target.forCommands(Types.CHIP), "CHIP", Modifier.STATIC, Modifier.FINAL)
                        .initializer(Code.of("$T.of(new $T(\n$>$>$L))$<$<", Types.CHIP, Types.CHIP_SPEC, arguments))
                        .build())
                .addMethod(Methods.privateConstructor().build())
                .addMethods(lists.methods())
                .addMethods(display.methods())
                .addMethods(formulas.methods());
        return type.addMethod(Methods.helper("constant", Types.FORMULA)
                        .addParameter(TypeName.LONG, "value")
                        .addStatement("return v -> value")
                        .build())
                .build();
    }

    private String variables() {
        Lists.Table table = lists.table("variables", Types.VARIABLE_SPEC);
        for (Variable variable : indexes.variables()) {
            List<Integer> values = new ArrayList<>();
            for (Variable.NamedValue value : variable.values()) {
                values.add(value.value());
            }
            table.add(
                    "new $T($L, $L, $L, $L, $L, $L,$W$L,$W$L)",
                    Types.VARIABLE_SPEC,
                    Literals.string(variable.id()),
                    Literals.string(variable.name()),
                    variable.kind() == Variable.Kind.STRAP,
                    variable.bits(),
                    variable.range().min(),
                    variable.range().max(),
                    lists.numbers(values),
                    formulas.orNull(variable.initial()));
        }
        return table.call();
    }

    private String commands() {
        Lists.Table table = lists.table("commands", Types.COMMAND_SPEC);
        for (Command command : target.api().commands()) {
            ClassName kind = Types.BUS_SUPPORT.nestedClass("Kind");
            List<String> buses = new ArrayList<>();
            for (BusKind bus : command.buses()) {
                buses.add(Code.of("$T.$L", kind, bus.name()));
            }
            table.add(
                    "new $T($L, $L,$>$>\n$L,\n$L,$W$L,$W$L, $L,$W$L,$W$L,$W$L)$<$<",
                    Types.COMMAND_SPEC,
                    Literals.string(command.name()),
                    lists.numbers(Literals.opcode(command.pattern())),
                    fields(command.pattern()),
                    lists.numbers(command.banks()),
                    lists.of(kind, buses),
                    chip.isFraming(command),
                    command.operandsAsData(),
                    lists.variables(command.resets()),
                    effects(command),
                    Literals.duration(command.busy()));
        }
        return table.call();
    }

    private String fields(Pattern pattern) {
        ClassName type = Types.COMMAND_SPEC.nestedClass("Field");
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < pattern.bytes().size(); i++) {
            for (Pattern.Field field : pattern.bytes().get(i).fields()) {
                String variable = indexes.variable(field.variable());
                fields.add(Code.of(
                        "new $T($L, $L, $L, $L, $L)", type, variable, field.high(), field.low(), i, field.shift()));
            }
        }
        return lists.of(type, fields);
    }

    private String effects(Command command) {
        ClassName type = Types.COMMAND_SPEC.nestedClass("Effect");
        List<String> effects = new ArrayList<>();
        for (Command.Effect effect : command.effects()) {
            String variable = indexes.variable(effect.register());
            effects.add(Code.of(
                    "new $T($L, $L, $L, $L)",
                    type,
                    variable,
                    effect.high(),
                    effect.low(),
                    formulas.of(effect.value())));
        }
        return lists.of(type, effects);
    }

    private String quantities() {
        Lists.Table table = lists.table("quantities", Types.QUANTITY_SPEC);
        for (Quantity quantity : chip.quantities()) {
            table.add(
                    "new $T($L, $L,$W$L)",
                    Types.QUANTITY_SPEC,
                    Literals.string(quantity.id()),
                    Literals.string(quantity.unit()),
                    formulas.of(quantity.is()));
        }
        return table.call();
    }

    private String rules() {
        Lists.Table table = lists.table("rules", Types.RULE_SPEC);
        for (Rule rule : chip.rules()) {
            table.add(
                    "new $T($L,$>$>\n$L,\n$L,\n$L, $L,\n$L,\n$L)$<$<",
                    Types.RULE_SPEC,
                    Literals.string(rule.name()),
                    formulas.orNull(rule.when()),
                    formulas.of(rule.holds()),
                    rule.severity() == Rule.Severity.ERROR,
                    rule.always(),
                    Literals.string(rule.message()),
                    Literals.string(rule.fix()));
        }
        return table.call();
    }

    private String files() {
        Lists.Table table = lists.table("files", Types.SPEC_FILE);
        for (Source source : chip.strippedSources()) {
            String text = Literals.textBlock(source.text());
            table.add("new $T($L, $L)", Types.SPEC_FILE, Literals.string(source.name()), text);
        }
        return table.call();
    }
}
