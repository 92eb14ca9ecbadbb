package stringent.judge.bytecode;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives a thread at least the main thread's stack, whatever it asks for. A frame is several times smaller once the JIT
 * has compiled its method, so a stack that is just large enough in a warm JVM would overflow in a fresh one.
 */
final class StackFloor {
    private StackFloor() {}

    /** A program that catches the overflow may count on the size that it asked for, and keeps it. */
    static void apply(Classes classes) {
        if (catchesOverflow(classes)) {
            return;
        }
        for (MethodNode method : classes.methods()) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof MethodInsnNode call
                        && ThreadUse.choosesStack(new Classes.Member(call.owner, call.name, call.desc))) {
                    method.instructions.insertBefore(call, raiseSize(call.desc.contains("JZ)")));
                    method.maxStack += 2;
                }
            }
        }
    }

    static boolean catchesOverflow(Classes classes) {
        return classes.methods().stream()
                .flatMap(method -> method.tryCatchBlocks.stream())
                .anyMatch(handler -> "java/lang/StackOverflowError".equals(handler.type));
    }

    private static InsnList raiseSize(boolean liesUnderAFlag) {
        InsnList code = new InsnList();
        if (liesUnderAFlag) {
            code.add(new InsnNode(Opcodes.DUP_X2));
            code.add(new InsnNode(Opcodes.POP));
        }
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, Redirects.HOOKS, "stackBytes", "(J)J"));
        if (liesUnderAFlag) {
            code.add(new InsnNode(Opcodes.DUP2_X1));
            code.add(new InsnNode(Opcodes.POP2));
        }
        return code;
    }
}
