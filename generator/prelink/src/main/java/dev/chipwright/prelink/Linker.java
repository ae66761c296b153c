package dev.chipwright.prelink;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces the call sites that it knows, and leaves any other to the JVM. Each replacement takes and leaves the same
 * operands, so the methods' stack frames stay valid.
 */
final class Linker {
    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private Linker() {}

    /** The rewritten and the new classes, by file name. The classes of a nest must come together. */
    static Map<String, byte[]> link(List<byte[]> classFiles, String shortcuts) {
        Linker linker = new Linker();
        for (byte[] file : classFiles) {
            ClassNode type = new ClassNode();
            new ClassReader(file).accept(type, 0);
            linker.classes.put(type.name, type);
        }
        Redirects redirects = new Redirects(linker.find(shortcuts.replace('.', '/')));
        Accessors accessors = new Accessors(linker.classes.values());
        for (ClassNode type : new ArrayList<>(linker.classes.values())) {
            // Before Java 11 there are no nests, and no other class could call a lambda's private body.
            if ((type.version & 0xFFFF) >= Opcodes.V11) {
                linker.rewrite(type, redirects, accessors);
            }
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (ClassNode type : linker.classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            files.put(type.name + ".class", writer.toByteArray());
        }
        return files;
    }

    private void rewrite(ClassNode type, Redirects redirects, Accessors accessors) {
        int sites = 0;
        for (MethodNode method : new ArrayList<>(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call) {
                    redirects.apply(type, call);
                    accessors.inline(call).ifPresent(read -> method.instructions.set(call, read));
                } else if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.fits(site)) {
                    LambdaClass lambda = new LambdaClass(type.name + "$Lambda$" + sites++, site);
                    addToNest(lambda.write(type), type);
                    method.instructions.set(site, lambda.use());
                } else if (instruction instanceof InvokeDynamicInsnNode site && Concatenation.fits(site)) {
                    method.instructions.set(site, Concatenation.addTo(type, "concat$" + sites++, site));
                }
            }
        }
    }

    private ClassNode find(String name) {
        ClassNode type = classes.get(name);
        if (type == null) {
            throw new IllegalArgumentException("the folders have no class " + name);
        }
        return type;
    }

    private void addToNest(ClassNode member, ClassNode neighbour) {
        ClassNode host = find(Objects.requireNonNullElse(neighbour.nestHostClass, neighbour.name));
        member.visitNestHost(host.name);
        host.visitNestMember(member.name);
        if (classes.putIfAbsent(member.name, member) != null) {
            throw new IllegalArgumentException("there already is a class " + member.name);
        }
    }
}
