package dev.chipwright.prelink;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory#metafactory} would make for one call site. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String INSTANCE = "INSTANCE";
    private static final String FACTORY = "of";

    private final Type self;
    private final Type face;
    private final Type[] captured;
    private final Method erased;
    private final Handle body;
    private final Type instantiated;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        face = Type.getReturnType(site.desc);
        captured = Type.getArgumentTypes(site.desc);
        erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
        body = (Handle) site.bsmArgs[1];
        instantiated = (Type) site.bsmArgs[2];
    }

    /** Lambdas that are serializable or need bridges have another factory. */
    static boolean fits(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    /** The instruction that takes the place of the call site. */
    AbstractInsnNode use() {
        return captured.length == 0
                ? new FieldInsnNode(Opcodes.GETSTATIC, self.getInternalName(), INSTANCE, face.getDescriptor())
                : new MethodInsnNode(
                        Opcodes.INVOKESTATIC,
                        self.getInternalName(),
                        FACTORY,
                        Type.getMethodDescriptor(face, captured));
    }

    ClassNode write(ClassNode caller) {
        ClassNode type = new ClassNode();
        type.visit(
                caller.version,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {face.getInternalName()});
        type.sourceFile = caller.sourceFile;
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        addConstructor(type, constructor);
        addFactory(type, constructor);
        addCall(type);
        return type;
    }

    private void addConstructor(ClassNode type, Method constructor) {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, type);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            type.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        code.returnValue();
    }

    private void addFactory(ClassNode type, Method constructor) {
        boolean shared = captured.length == 0;
        Method factory = shared ? Method.getMethod("void <clinit>()") : new Method(FACTORY, face, captured);
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, factory, null, null, type);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        if (shared) {
            type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, INSTANCE, face.getDescriptor(), null, null);
            code.putStatic(self, INSTANCE, face);
        }
        code.returnValue();
    }

    private void addCall(ClassNode type) {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, erased, null, null, type);
        Type owner = Type.getObjectType(body.getOwner());
        Type result = Type.getReturnType(body.getDesc());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
        } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        Type[] given = erased.getArgumentTypes();
        Type[] actual = instantiated.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            Conversions.convert(code, given[i], actual[i]);
            Conversions.convert(code, actual[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // A result that nobody wants may stay on the stack.
        if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
            Conversions.convert(code, result, erased.getReturnType());
        }
        code.returnValue();
    }

    /** A special call here is to a private method, which a nestmate calls as it would any other. */
    private int opcode() {
        return switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        };
    }

    private static String field(int index) {
        return "captured" + index;
    }
}
