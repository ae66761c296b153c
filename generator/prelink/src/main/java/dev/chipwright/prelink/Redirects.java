package dev.chipwright.prelink;

import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Sends calls of the JDK to a class of shortcuts. Each public method there stands for the JDK's method of the same
 * name and types, with the receiver, if there is one, as its first parameter.
 */
final class Redirects {
    private final String shortcuts;
    private final Set<String> offered = new HashSet<>();

    Redirects(ClassNode shortcuts) {
        this.shortcuts = shortcuts.name;
        for (MethodNode method : shortcuts.methods) {
            if ((method.access & Opcodes.ACC_PUBLIC) != 0 && (method.access & Opcodes.ACC_STATIC) != 0) {
                offered.add(method.name + method.desc);
            }
        }
    }

    void apply(ClassNode caller, MethodInsnNode call) {
        boolean inJdk = call.owner.startsWith("java/") || call.owner.startsWith("javax/");
        // A shortcut may itself take the long way.
        if (!inJdk || call.getOpcode() == Opcodes.INVOKESPECIAL || caller.name.equals(shortcuts)) {
            return;
        }
        String descriptor = call.getOpcode() == Opcodes.INVOKESTATIC
                ? call.desc
                : "(" + Type.getObjectType(call.owner).getDescriptor() + call.desc.substring(1);
        if (offered.contains(call.name + descriptor)) {
            call.setOpcode(Opcodes.INVOKESTATIC);
            call.owner = shortcuts;
            call.desc = descriptor;
            call.itf = false;
        }
    }
}
