package stringent.language.java.forbidden;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Recognises the calls that javac makes unasked. */
final class CompilerCalls {
    /**
     * Each of these compiles to just what a student's own call would, so the source decides. None does more than the
     * piece of the language that it stands for, so a source that hides one gains nothing by it.
     */
    private static final Pattern LOOK_ALIKES = Pattern.compile(
            String.join(
                    "|",
                    // Boxing, and concatenation
                    "java/lang/(Boolean|Byte|Character|Short|Integer|Long|Float|Double)\\.(valueOf\\(.\\)|\\w+Value\\(\\)).*",
                    "java/lang/StringBuilder\\.(<init>\\(\\)|append\\(|toString\\().*",
                    // For-each, try-with-resources, assert, and the null checks of references and inner classes
                    ".*\\.(iterator|close)\\(\\).*|java/util/Iterator\\.(hasNext|next)\\(.*",
                    "java/lang/(Throwable\\.addSuppressed|Class\\.desiredAssertionStatus|AssertionError\\.<init>)\\(.*",
                    "java/util/Objects\\.requireNonNull\\(Ljava/lang/Object;\\).*",
                    // Implicit constructors, enums, and switches on enums and patterns
                    "java/lang/(Object|Enum|Record|MatchException|IncompatibleClassChangeError)\\.<init>.*",
                    "java/lang/Enum\\.valueOf\\(.*|\\[.*\\.clone\\(.*|.*\\.ordinal\\(\\)I|java/lang/Throwable\\.toString\\(.*"));

    /** From the storing of a switch's string to the call, with the test for {@code case null} between. */
    private static final int SWITCH_PREAMBLE = 6;

    private CompilerCalls() {}

    static boolean mayHaveMade(MethodInsnNode call) {
        return LOOK_ALIKES.matcher(call.owner + "." + call.name + call.desc).matches();
    }

    /** A lambda's body is marked as synthetic too, and a bridge can lead into the library, so neither is among these. */
    static boolean wroteAllOf(ClassNode type, MethodNode method) {
        return (type.access & Opcodes.ACC_SYNTHETIC) != 0
                || ((method.access & Opcodes.ACC_SYNTHETIC) != 0 && method.name.equals("$deserializeLambda$"));
    }

    static boolean isRecordMethod(MethodNode method) {
        return (method.access & Opcodes.ACC_FINAL) != 0
                && Arrays.stream(method.instructions.toArray())
                        .anyMatch(instruction -> instruction instanceof InvokeDynamicInsnNode dynamic
                                && dynamic.bsm.getOwner().equals("java/lang/runtime/ObjectMethods"));
    }

    /** {@code int.class} is compiled to {@code Integer.TYPE}. */
    static boolean isClassLiteral(FieldInsnNode field) {
        return field.name.equals("TYPE") && field.desc.equals("Ljava/lang/Class;");
    }

    /**
     * The {@code hashCode} and {@code equals} by which a switch on a string finds its case. The hash is worth hiding, so
     * this goes by the code alone: it is taken of a variable that has no name, which no source can declare.
     */
    static Set<AbstractInsnNode> ofStringSwitches(MethodNode method) {
        Set<AbstractInsnNode> calls = new HashSet<>();
        List<AbstractInsnNode> code = Arrays.stream(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
        for (int i = 1; i + 1 < code.size(); i++) {
            AbstractInsnNode end = endOfChoice(code.get(i + 1));
            if (end != null
                    && code.get(i) instanceof MethodInsnNode call
                    && (call.owner + "." + call.name).equals("java/lang/String.hashCode")
                    && code.get(i - 1) instanceof VarInsnNode string
                    && !hasName(method, string)
                    && setsUpSwitch(code.subList(Math.max(0, i - SWITCH_PREAMBLE), i), string.var)) {
                for (AbstractInsnNode at = call; at != null && !at.equals(end); at = at.getNext()) {
                    calls.add(at);
                }
            }
        }
        return calls;
    }

    /** A switch that has only a default takes the hash all the same, and drops it. */
    private static @Nullable AbstractInsnNode endOfChoice(AbstractInsnNode instruction) {
        if (instruction.getOpcode() == Opcodes.POP) {
            return instruction;
        }
        return instruction instanceof LookupSwitchInsnNode lookup
                ? lookup.dflt
                : instruction instanceof TableSwitchInsnNode table ? table.dflt : null;
    }

    /** The string is stored, and the number of its case starts as -1. */
    private static boolean setsUpSwitch(List<AbstractInsnNode> before, int slot) {
        for (int i = 0; i + 2 < before.size(); i++) {
            if (before.get(i) instanceof VarInsnNode store
                    && store.getOpcode() == Opcodes.ASTORE
                    && store.var == slot
                    && before.get(i + 1).getOpcode() == Opcodes.ICONST_M1
                    && before.get(i + 2).getOpcode() == Opcodes.ISTORE) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasName(MethodNode method, VarInsnNode load) {
        int at = method.instructions.indexOf(load);
        return method.localVariables != null
                && method.localVariables.stream()
                        .anyMatch(variable -> variable.index == load.var
                                && method.instructions.indexOf(variable.start) <= at
                                && at < method.instructions.indexOf(variable.end));
    }
}
