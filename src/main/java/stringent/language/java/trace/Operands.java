package stringent.language.java.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Where the operands of a method's instructions come from, and what its source calls them. */
final class Operands {
    /** The analysis keeps a value for each variable at each instruction, in the judge's own heap. */
    private static final long MOST_VALUES = 1_000_000;

    private final MethodNode method;
    private final Frame<SourceValue> @Nullable [] frames;

    Operands(ClassNode owner, MethodNode method) {
        this.method = method;
        long values =
                (long) method.instructions.size() * (method.maxLocals + method.maxStack + method.tryCatchBlocks.size());
        try {
            frames = values > MOST_VALUES ? null : new Analyzer<>(new ThroughCopies()).analyze(owner.name, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException("javac wrote code that cannot be followed", e);
        }
    }

    /** The one instruction that pushed an operand; depth 0 is the top of the stack. */
    Optional<AbstractInsnNode> sourceOf(AbstractInsnNode user, int depth) {
        Frame<SourceValue> frame = frames == null ? null : frames[method.instructions.indexOf(user)];
        return Optional.ofNullable(frame)
                .map(known -> known.getStack(known.getStackSize() - 1 - depth).insns)
                .filter(sources -> sources.size() == 1)
                .map(sources -> sources.iterator().next());
    }

    /** The variable or field that an operand was read from. */
    Optional<String> nameOf(AbstractInsnNode user, int depth) {
        return sourceOf(user, depth).flatMap(this::nameUsedBy);
    }

    /** The variable or field that an instruction reads or writes. */
    Optional<String> nameUsedBy(AbstractInsnNode instruction) {
        if (instruction instanceof FieldInsnNode field) {
            return Optional.of(field.name);
        }
        if (!(instruction instanceof VarInsnNode local)) {
            return Optional.empty();
        }
        // A variable's range begins after its first store.
        AbstractInsnNode at = local.getOpcode() >= Opcodes.ISTORE ? local.getNext() : local;
        return inScope(at).stream()
                .filter(variable -> variable.index == local.var)
                .map(variable -> variable.name)
                .findFirst();
    }

    List<LocalVariableNode> inScope(AbstractInsnNode at) {
        InsnList code = method.instructions;
        int index = code.indexOf(at);
        return method.localVariables == null
                ? List.of()
                : method.localVariables.stream()
                        .filter(local -> code.indexOf(local.start) <= index && index < code.indexOf(local.end))
                        .toList();
    }

    /** A value that was duplicated, as for {@code a[i]++}, still comes from where it was read. */
    private static final class ThroughCopies extends SourceInterpreter {
        private static final List<SourceValue> STORED = List.of(new SourceValue(1), new SourceValue(2));

        ThroughCopies() {
            super(Opcodes.ASM9);
        }

        /** Which store a variable's value came from is never asked, and the sets of them are what makes this slow. */
        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            if (!(instruction instanceof VarInsnNode)) {
                return value;
            }
            return instruction.getOpcode() >= Opcodes.ISTORE
                    ? STORED.get(value.getSize() - 1)
                    : super.copyOperation(instruction, value);
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == Opcodes.IINC ? STORED.get(0) : super.unaryOperation(instruction, value);
        }
    }
}
