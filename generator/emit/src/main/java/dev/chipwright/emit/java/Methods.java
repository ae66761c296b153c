package dev.chipwright.emit.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import javax.lang.model.element.Modifier;

/** The kinds of method that generated types have, each without its parameters and body. */
final class Methods {
    private Methods() {}

    static MethodSpec.Builder documented(String name, TypeName result, Javadoc doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.build())
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }

    static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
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
