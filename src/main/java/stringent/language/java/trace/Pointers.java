package stringent.language.java.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.language.trace.Pointer;

/** Finds which variables a method uses to index which strings and arrays. */
final class Pointers {
    private static final Set<String> INDEXING_CALLS = Set.of("charAt(I)", "codePointAt(I)", "get(I)", "substring(I)");
    private static final int MOST_POINTERS = 40;
    private static final int MOST_DEPTH = 3;

    private final Operands operands;
    private final List<String> added = new ArrayList<>();
    private final List<String> subtracted = new ArrayList<>();

    private Pointers(Operands operands) {
        this.operands = operands;
    }

    static List<Pointer> of(ProbedMethod method) {
        return method.instructions().stream()
                .flatMap(user -> indexDepths(user).stream()
                        .flatMap(depth -> new Pointers(method.operands()).at(user, depth).stream()))
                .distinct()
                .limit(MOST_POINTERS)
                .toList();
    }

    /** Where on the stack the instruction has indexes. */
    private static List<Integer> indexDepths(AbstractInsnNode user) {
        int opcode = user.getOpcode();
        if (user instanceof MethodInsnNode call && opcode != Opcodes.INVOKESTATIC) {
            String called = call.name + call.desc.substring(0, call.desc.indexOf(')') + 1);
            return called.equals("substring(II)")
                    ? List.of(1, 0)
                    : INDEXING_CALLS.contains(called) ? List.of(0) : List.of();
        }
        if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            return List.of(0);
        }
        return opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE ? List.of(1) : List.of();
    }

    private Optional<Pointer> at(AbstractInsnNode user, int depth) {
        return operands.nameOf(user, indexDepths(user).get(0) + 1)
                .filter(sequence -> addTerms(user, depth, true, MOST_DEPTH) && !added.isEmpty())
                .map(sequence -> new Pointer(sequence, List.copyOf(added), List.copyOf(subtracted)));
    }

    /** False if the index is more than a sum of variables and constants. */
    private boolean addTerms(AbstractInsnNode user, int depth, boolean plus, int depthLeft) {
        AbstractInsnNode source = operands.sourceOf(user, depth).orElse(null);
        if (source == null || depthLeft < 0) {
            return false;
        }
        int opcode = source.getOpcode();
        if (opcode == Opcodes.IADD || opcode == Opcodes.ISUB) {
            return addTerms(source, 1, plus, depthLeft - 1)
                    && addTerms(source, 0, plus == (opcode == Opcodes.IADD), depthLeft - 1);
        }
        Optional<String> name = operands.nameUsedBy(source);
        name.ifPresent((plus ? added : subtracted)::add);
        return name.isPresent()
                || source instanceof LdcInsnNode
                || (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.SIPUSH);
    }
}
