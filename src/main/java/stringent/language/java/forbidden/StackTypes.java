package stringent.language.java.forbidden;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * The types of the objects that a method calls. A call names only the type of a variable, and sometimes just {@code
 * Object}; following the values shows that a {@code Collection} is a {@code HashSet}, and so is no list.
 */
final class StackTypes {
    /** The analysis keeps a value for each variable at each instruction, in the judge's own heap. */
    private static final long MOST_VALUES = 2_000_000;

    private static final Type UNKNOWN = Type.getObjectType(Hierarchy.OBJECT);

    private final MethodNode method;
    private final Frame<BasicValue> @Nullable [] frames;

    StackTypes(Hierarchy hierarchy, ClassNode owner, MethodNode method) {
        this.method = method;
        long values =
                (long) method.instructions.size() * (method.maxLocals + method.maxStack + method.tryCatchBlocks.size());
        try {
            frames = values > MOST_VALUES ? null : new Analyzer<>(new Follower(hierarchy)).analyze(owner.name, method);
        } catch (AnalyzerException e) {
            throw new IllegalStateException("javac wrote code that cannot be followed", e);
        }
    }

    Type receiverOf(MethodInsnNode call) {
        Frame<BasicValue> frame = frames == null ? null : frames[method.instructions.indexOf(call)];
        return frame == null
                ? UNKNOWN
                : frame.getStack(frame.getStackSize() - 1 - Type.getArgumentCount(call.desc))
                        .getType();
    }

    /** ASM's own interpreter takes every reference for an {@code Object}. */
    private static final class Follower extends BasicInterpreter {
        private final Hierarchy hierarchy;

        Follower(Hierarchy hierarchy) {
            super(Opcodes.ASM9);
            this.hierarchy = hierarchy;
        }

        @Override
        public BasicValue newValue(@Nullable Type type) {
            boolean reference = type != null && (type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY);
            return reference ? new BasicValue(type) : super.newValue(type);
        }

        @Override
        public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
                throws AnalyzerException {
            if (instruction.getOpcode() != Opcodes.AALOAD) {
                return super.binaryOperation(instruction, first, second);
            }
            String array = first.getType().getDescriptor();
            return newValue(
                    array.startsWith("[") ? Type.getType(array.substring(1)) : isNull(first) ? NULL_TYPE : UNKNOWN);
        }

        @Override
        public BasicValue merge(BasicValue one, BasicValue other) {
            if (one.equals(other) || !one.isReference() || !other.isReference()) {
                return super.merge(one, other);
            }
            return covers(one, other) ? one : covers(other, one) ? other : newValue(UNKNOWN);
        }

        private boolean covers(BasicValue wide, BasicValue narrow) {
            return isNull(narrow)
                    || hierarchy.isSubtype(
                            narrow.getType().getInternalName(), wide.getType().getInternalName());
        }

        private static boolean isNull(BasicValue value) {
            return value.getType().equals(NULL_TYPE);
        }
    }
}
