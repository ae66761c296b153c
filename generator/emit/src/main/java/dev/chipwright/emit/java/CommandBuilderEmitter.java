package dev.chipwright.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.chipwright.compiler.names.JavaApi;
import dev.chipwright.compiler.names.Parameter;
import dev.chipwright.model.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javax.lang.model.element.Modifier;

/** The builder of a command with several fields, which sets them by name. */
final class CommandBuilderEmitter {
    private final Target target;
    private final List<Parameter> parameters;
    private final ClassName record;
    private final ClassName builder;

    CommandBuilderEmitter(Target target, Command command) {
        this.target = target;
        this.parameters = target.api().parameters(command);
        this.record = target.recordType(command);
        this.builder = record.nestedClass("Builder");
    }

    void addTo(TypeSpec.Builder recordType) {
        Javadoc doc = Javadoc.of("{@return a builder whose fields start at their values after a reset}");
        recordType
                .addMethod(Target.method("builder", builder, doc)
                        .addModifiers(Modifier.STATIC)
                        .addStatement("return new $T()", builder)
                        .build())
                .addType(builderType());
    }

    private TypeSpec builderType() {
        TypeSpec.Builder type = TypeSpec.classBuilder(builder)
                .addJavadoc(Javadoc.of("Sets the fields by name.").build())
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addMethod(Target.privateConstructor().build());
        List<String> arguments = new ArrayList<>();
        Javadoc buildDoc = Javadoc.of("{@return the command}");
        boolean required = false;
        for (Parameter parameter : parameters) {
            String name = parameter.name();
            OptionalInt initial = JavaApi.initial(parameter.variable());
            String fallback;
            if (initial.isPresent()) {
                int code = parameter.partOf(initial.getAsInt());
                fallback = "Without this call it is " + Target.describe(parameter, code) + ".";
                type.addField(FieldSpec.builder(target.type(parameter), name, Modifier.PRIVATE)
                        .initializer(target.value(parameter, code))
                        .build());
                arguments.add(name);
            } else {
                required = true;
                fallback = "It has no fixed reset value, and so must be set.";
                type.addField(target.boxedType(parameter), name, Modifier.PRIVATE);
                arguments.add(Code.of("$T.given(\"$L\", $L)", Types.COMMAND_SUPPORT, name, name));
            }
            Javadoc doc = Javadoc.of("Sets " + Javadoc.code(parameter.mnemonic()) + ". " + fallback)
                    .param(name, Target.describe(parameter))
                    .returns("this builder");
            type.addMethod(Target.method(name, builder, doc)
                    .addParameter(target.type(parameter), name)
                    .addCode(Code.of("this.$L = $L;\nreturn this;\n", name, name))
                    .build());
        }
        if (required) {
            buildDoc.fails("IllegalStateException", "if a field that must be set was not");
        }
        return type.addMethod(Target.method("build", record, buildDoc)
                        .addStatement("return new $T(" + String.join(",$W", arguments) + ")", record)
                        .build())
                .build();
    }
}
