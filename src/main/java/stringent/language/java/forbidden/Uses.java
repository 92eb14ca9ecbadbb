package stringent.language.java.forbidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Lists what one method uses, but for the calls that are certainly javac's. */
final class Uses {
    private static final String LAMBDAS = "java/lang/invoke/LambdaMetafactory";

    private final Hierarchy hierarchy;
    private final StackTypes types;
    private final List<Use> found = new ArrayList<>();
    private int line;

    private Uses(Hierarchy hierarchy, ClassNode type, MethodNode method) {
        this.hierarchy = hierarchy;
        this.types = new StackTypes(hierarchy, type, method);
        Set<AbstractInsnNode> ofSwitches = CompilerCalls.ofStringSwitches(method);
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call && !ofSwitches.contains(call)) {
                add(call);
            } else if (instruction instanceof FieldInsnNode field && !CompilerCalls.isClassLiteral(field)) {
                found.add(new Use(Use.Kind.FIELD, field.owner, field.name, field.desc, line, false));
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic
                    && dynamic.bsm.getOwner().equals(LAMBDAS)) {
                addReference(dynamic);
            }
        }
    }

    static List<Use> in(Hierarchy hierarchy, ClassNode type) {
        return type.methods.stream()
                .filter(method -> !CompilerCalls.wroteAllOf(type, method))
                .flatMap(method -> new Uses(hierarchy, type, method).found.stream())
                .toList();
    }

    private void add(MethodInsnNode call) {
        Use.Kind kind = switch (call.getOpcode()) {
            case Opcodes.INVOKESTATIC -> Use.Kind.STATIC;
            case Opcodes.INVOKESPECIAL -> Use.Kind.SPECIAL;
            default -> Use.Kind.VIRTUAL;
        };
        String receiver = kind == Use.Kind.VIRTUAL ? narrower(call.owner, types.receiverOf(call)) : call.owner;
        found.add(new Use(kind, receiver, call.name, call.desc, line, CompilerCalls.mayHaveMade(call)));
    }

    /** The object of {@code text::indexOf} is captured, and that of {@code String::indexOf} is the first argument. */
    private void addReference(InvokeDynamicInsnNode dynamic) {
        Handle method = (Handle) dynamic.bsmArgs[1];
        Use.Kind kind = switch (method.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Use.Kind.STATIC;
            case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> Use.Kind.VIRTUAL;
            default -> Use.Kind.SPECIAL;
        };
        String receiver = Stream.of(Type.getMethodType(dynamic.desc), (Type) dynamic.bsmArgs[2])
                .flatMap(signature -> Arrays.stream(signature.getArgumentTypes()))
                .findFirst()
                .filter(unused -> kind == Use.Kind.VIRTUAL)
                .map(first -> narrower(method.getOwner(), first))
                .orElse(method.getOwner());
        found.add(new Use(kind, receiver, method.getName(), method.getDesc(), line, false));
    }

    private String narrower(String owner, Type known) {
        return hierarchy.isSubtype(known.getInternalName(), owner) ? known.getInternalName() : owner;
    }
}
