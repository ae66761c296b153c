package dev.chipwright.emit.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.chipwright.compiler.names.JavaApi;
import dev.chipwright.compiler.names.JavaNames;
import dev.chipwright.compiler.names.Parameter;
import dev.chipwright.model.Chip;
import dev.chipwright.model.Command;
import dev.chipwright.model.Variable;
import javax.lang.model.element.Modifier;

/** One chip: what all emitters share, and how a variable's code looks as a Java value. */
final class Target {
    private static final AnnotationSpec OVERRIDE =
            AnnotationSpec.builder(Types.OVERRIDE).build();

    private final JavaApi api;
    private final Indexes indexes;
    private final ClassName chipClass;
    private final ClassName commandType;
    private final ClassName definition;

    Target(Chip chip) {
        this.api = JavaApi.of(chip);
        this.indexes = new Indexes(api);
        this.chipClass = Types.named(JavaNames.chipClass(chip));
        this.commandType = Types.named(JavaNames.commandType(chip));
        this.definition = Types.named(JavaNames.definitionType(chip));
    }

    Chip chip() {
        return api.chip();
    }

    JavaApi api() {
        return api;
    }

    Indexes indexes() {
        return indexes;
    }

    /** The chip's name, for Javadoc. */
    String title() {
        return Javadoc.text(chip().name());
    }

    ClassName chipClass() {
        return chipClass;
    }

    ClassName commandType() {
        return commandType;
    }

    ClassName definition() {
        return definition;
    }

    ClassName recordType(Command command) {
        return commandType.nestedClass(JavaNames.recordType(command));
    }

    /** A runtime type for this chip's commands, such as {@code Panel<St7565pCommand>}. */
    TypeName forCommands(ClassName generic) {
        return ParameterizedTypeName.get(generic, commandType);
    }

    /** The index of a register or strap, from outside the definition. */
    String index(Variable variable) {
        return Code.of("$T.$L", definition, indexes.variable(variable.id()));
    }

    TypeName type(Parameter parameter) {
        return switch (parameter.kind()) {
            case BOOLEAN -> TypeName.BOOLEAN;
            case INT -> TypeName.INT;
            case ENUM -> chipClass.nestedClass(parameter.typeName());
        };
    }

    /** The type of a value that may be missing. */
    TypeName boxedType(Parameter parameter) {
        return switch (parameter.kind()) {
            case BOOLEAN -> Types.BOOLEAN;
            case INT -> Types.INTEGER;
            case ENUM -> type(parameter);
        };
    }

    /** The Java value that a code stands for. */
    String value(Parameter parameter, int code) {
        return switch (parameter.kind()) {
            case BOOLEAN -> String.valueOf(code != 0);
            case INT -> String.valueOf(code);
            case ENUM ->
                Code.of(
                        "$T.$L",
                        type(parameter),
                        JavaNames.constant(parameter.variable().nameOf(code).orElseThrow()));
        };
    }

    /** The Java value of a code that is computed by a method call or stands in parentheses. */
    String fromCode(Parameter parameter, String code) {
        return switch (parameter.kind()) {
            case BOOLEAN -> Code.of("$L != 0", code);
            case INT -> code;
            case ENUM -> Code.of("$T.of($L)", type(parameter), code);
        };
    }

    /** The code of the Java parameter that has this name; a number is checked against its range. */
    static String checkedCode(Parameter parameter) {
        return switch (parameter.kind()) {
            case BOOLEAN -> Code.of("$L ? 1 : 0", parameter.name());
            case ENUM -> Code.of("$L.code()", parameter.name());
            case INT ->
                Code.of(
                        "$T.inRange(\"$L\", $L, $L, $L)",
                        Types.COMMAND_SUPPORT,
                        parameter.name(),
                        parameter.name(),
                        parameter.range().min(),
                        parameter.range().max());
        };
    }

    /** Markup for a value's name, mnemonic and range: {@code volume (EV), 0..63}. */
    static String describe(Parameter parameter) {
        Variable variable = parameter.variable();
        String mnemonic = Javadoc.code(parameter.mnemonic());
        String name = variable.name().equals(variable.id())
                ? mnemonic
                : Javadoc.text(variable.name()) + " (" + mnemonic + ")";
        return parameter.kind() == Parameter.Kind.INT ? name + ", " + parameter.range() : name;
    }

    /** Markup for the Java value that a code stands for. */
    static String describe(Parameter parameter, int code) {
        return switch (parameter.kind()) {
            case BOOLEAN -> String.valueOf(code != 0);
            case INT -> String.valueOf(code);
            case ENUM -> Javadoc.text(parameter.variable().nameOf(code).orElseThrow());
        };
    }

    /** A builder's method that takes a strap or register, without its body. */
    MethodSpec.Builder setter(String name, Parameter value, TypeName builder) {
        Variable variable = value.variable();
        String kind = variable.kind() == Variable.Kind.STRAP ? "strap " : "register ";
        Javadoc doc = Javadoc.of(variable.about(), "Sets the " + kind + Javadoc.code(variable.id()) + ".")
                .param(value.name(), describe(value))
                .returns("this builder");
        return method(name, builder, doc).addParameter(type(value), value.name());
    }

    static MethodSpec.Builder method(String name, TypeName result, Javadoc doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(OVERRIDE)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    static MethodSpec.Builder helper(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(result);
    }

    static MethodSpec.Builder privateConstructor() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
    }
}
