package dev.chipwright.prelink;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The method that does what {@link java.lang.invoke.StringConcatFactory} would do for one call site. */
final class Concatenation {
    private static final Type BUILDER = Type.getType(StringBuilder.class);
    private static final Type STRING = Type.getType(String.class);

    /** Where the site's recipe takes an operand. */
    private static final String OPERAND = "\u0001";

    private Concatenation() {}

    /** A recipe comes with further constants only if its text holds one of its own two marks. */
    static boolean fits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory") && site.bsmArgs.length == 1;
    }

    /** Adds the method, and returns the instruction that calls it. */
    static AbstractInsnNode addTo(ClassNode type, String name, InvokeDynamicInsnNode site) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        GeneratorAdapter code = new GeneratorAdapter(access, new Method(name, site.desc), null, null, type);
        code.newInstance(BUILDER);
        code.dup();
        code.invokeConstructor(BUILDER, Method.getMethod("void <init>()"));
        Type[] operands = Type.getArgumentTypes(site.desc);
        String[] texts = ((String) site.bsmArgs[0]).split(OPERAND, -1);
        for (int i = 0; i < texts.length; i++) {
            if (!texts[i].isEmpty()) {
                code.push(texts[i]);
                append(code, STRING);
            }
            if (i < operands.length) {
                code.loadArg(i);
                append(code, operands[i]);
            }
        }
        code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
        code.returnValue();
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, name, site.desc, inInterface);
    }

    private static void append(GeneratorAdapter code, Type operand) {
        Type parameter = operand;
        if (operand.equals(Type.BYTE_TYPE) || operand.equals(Type.SHORT_TYPE)) {
            parameter = Type.INT_TYPE;
        } else if (!Conversions.isPrimitive(operand) && !operand.equals(STRING)) {
            parameter = Type.getType(Object.class);
        }
        code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {parameter}));
    }
}
