package dev.chipwright.prelink;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads a field in the place of a call that only returns it. The JVM would compile each such method by itself. */
final class Accessors {
    private final Map<String, FieldNode> fields = new HashMap<>();

    Accessors(Collection<ClassNode> classes) {
        for (ClassNode type : classes) {
            // Nothing overrides the methods of a final class.
            if ((type.access & Opcodes.ACC_FINAL) != 0) {
                type.methods.forEach(method -> add(type, method));
            }
        }
    }

    /** The instruction that takes the place of a call, if there is one. It makes the field public. */
    Optional<AbstractInsnNode> inline(MethodInsnNode call) {
        FieldNode field = fields.get(call.owner + "." + call.name + call.desc);
        if (field == null) {
            return Optional.empty();
        }
        field.access = (field.access & ~(Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) | Opcodes.ACC_PUBLIC;
        return Optional.of(new FieldInsnNode(Opcodes.GETFIELD, call.owner, field.name, field.desc));
    }

    private void add(ClassNode type, MethodNode method) {
        if ((method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED)) != 0 || !method.desc.startsWith("()")) {
            return;
        }
        // Labels and line numbers have no opcode.
        List<AbstractInsnNode> code = Arrays.stream(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
        if (code.size() != 3
                || code.get(0).getOpcode() != Opcodes.ALOAD
                || code.get(1).getOpcode() != Opcodes.GETFIELD
                || code.get(2).getOpcode() == Opcodes.ATHROW) {
            return;
        }
        FieldInsnNode read = (FieldInsnNode) code.get(1);
        for (FieldNode field : type.fields) {
            if (read.owner.equals(type.name) && read.name.equals(field.name) && method.desc.equals("()" + field.desc)) {
                fields.put(type.name + "." + method.name + method.desc, field);
            }
        }
    }
}
