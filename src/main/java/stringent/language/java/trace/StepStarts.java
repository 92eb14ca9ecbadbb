package stringent.language.java.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Where steps begin: on each new line, and at the head of each loop, so that one within a line is counted and stopped. */
final class StepStarts {
    private StepStarts() {}

    static List<AbstractInsnNode> of(MethodNode method) {
        InsnList code = method.instructions;
        Set<AbstractInsnNode> loopHeads = new HashSet<>();
        for (AbstractInsnNode node : code) {
            if (node instanceof JumpInsnNode jump && code.indexOf(jump.label) < code.indexOf(jump)) {
                loopHeads.add(jump.label);
            }
        }
        Set<AbstractInsnNode> unsafe = coveredByOwnHandler(method);
        List<AbstractInsnNode> starts = new ArrayList<>();
        boolean due = false;
        for (AbstractInsnNode node : code) {
            due |= node instanceof LineNumberNode || loopHeads.contains(node);
            if (due && node.getOpcode() >= 0 && !unsafe.contains(node)) {
                starts.add(node);
                due = false;
            }
        }
        return starts;
    }

    /** The handlers of finally and synchronized cover their own beginning. A probe that threw there would do so for ever. */
    private static Set<AbstractInsnNode> coveredByOwnHandler(MethodNode method) {
        InsnList code = method.instructions;
        Set<AbstractInsnNode> covered = new HashSet<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            int handler = code.indexOf(block.handler);
            for (int i = handler; handler >= code.indexOf(block.start) && i < code.indexOf(block.end); i++) {
                covered.add(code.get(i));
            }
        }
        return covered;
    }
}
