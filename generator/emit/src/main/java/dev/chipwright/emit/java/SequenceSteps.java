package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.compiler.names.Parameter;
import dev.chipwright.compiler.names.SequenceApi;
import dev.chipwright.compiler.names.SequenceApi.Split;
import dev.chipwright.compiler.names.SequenceApi.Stage;
import dev.chipwright.model.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The public methods of the sequence builder. */
final class SequenceSteps {
    private static final String RESULT = "the longer sequence";

    private final Target target;
    private final SequenceApi api;
    private final ClassName outer;

    SequenceSteps(Target target, SequenceApi api) {
        this.target = target;
        this.api = api;
        this.outer = Types.named(JavaNames.sequenceType(target.chip()));
    }

    ClassName type(Stage stage) {
        return api.banks().isEmpty() ? outer : outer.nestedClass(stage.typeName());
    }

    MethodSpec enter(Stage bank) {
        Javadoc doc = Javadoc.of("Switches to the bank " + Javadoc.quoted(bank.name())
                        + ". The other fields of the command that does so keep their values.")
                .returns(RESULT);
        return Target.method(JavaNames.bankMethod(bank.name()), type(bank), doc)
                .addStatement("return new $T(this, $L)", type(bank), bank.code().orElseThrow())
                .build();
    }

    MethodSpec set(Split split, ClassName self) {
        Parameter value = Parameter.of(split.register());
        List<String> parts = new ArrayList<>();
        for (Command part : split.parts()) {
            parts.add(Javadoc.quoted(part.name()));
        }
        String summary =
                "Sets all of " + Javadoc.code(value.mnemonic()) + ", with " + String.join(" and ", parts) + ".";
        Javadoc doc = Javadoc.of(split.register().about(), summary)
                .param(value.name(), Target.describe(value))
                .returns(RESULT);
        return Target.method(JavaNames.splitMethod(split.register()), self, doc)
                .addParameter(target.type(value), value.name())
                .addStatement(
                        "return new $T(this, $L,$W$L)", self, target.index(split.register()), Target.checkedCode(value))
                .build();
    }

    /** The method that takes a command's fields, and where there are several, one that takes its record. */
    List<MethodSpec> send(Command command, Stage stage, TypeName self) {
        Optional<Stage> next = api.target(command);
        TypeName result = next.isPresent() ? type(next.get()) : self;
        String append = next.isPresent() ? "new " + type(next.get()).simpleName() + "(this, " : "then(";
        ClassName record = target.recordType(command);
        String link = "{@link " + target.commandType().simpleName() + "." + record.simpleName() + "}";
        String adds = "Adds " + link + (api.carriesBank(command) ? ", and stays in this bank." : ".");

        Javadoc doc = Javadoc.of(command.about(), adds);
        List<String> arguments = new ArrayList<>();
        List<String> otherBank = new ArrayList<>();
        for (Parameter parameter : target.api().parameters(command)) {
            if (api.isBank(parameter.variable())) {
                String bank =
                        target.value(parameter, parameter.partOf(stage.code().orElseThrow()));
                arguments.add(bank);
                otherBank.add(Code.of("command.$L() != $L", parameter.name(), bank));
            } else {
                arguments.add(parameter.name());
                doc.param(parameter.name(), Target.describe(parameter));
            }
        }
        MethodSpec.Builder byFields = Target.method(JavaNames.method(command), result, doc.returns(RESULT));
        for (Parameter parameter : api.parameters(command)) {
            byFields.addParameter(target.type(parameter), parameter.name());
        }
        byFields.addCode(Code.of("return $Lnew $T($Z$L));\n", append, record, String.join(",$W", arguments)));
        if (arguments.size() < 2) {
            return List.of(byFields.build());
        }

        Javadoc recordDoc = Javadoc.of(adds)
                .param("command", "the command, as its builder makes it")
                .returns(RESULT);
        CodeBlock.Builder body = CodeBlock.builder();
        if (!otherBank.isEmpty()) {
            recordDoc.fails("IllegalArgumentException", "if it selects another bank");
            String problem = " leaves the bank " + stage.name() + "; switch banks with the builder's own methods";
            body.beginControlFlow("if ($L)", String.join(" || ", otherBank))
                    .addStatement("throw new IllegalArgumentException(command$W+ $L)", Literals.string(problem))
                    .endControlFlow();
        }
        MethodSpec byRecord = Target.method(JavaNames.method(command), result, recordDoc)
                .addParameter(record, "command")
                .addCode(body.addStatement("return $Lcommand)", append).build())
                .build();
        return List.of(byFields.build(), byRecord);
    }
}
