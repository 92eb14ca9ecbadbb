package stringent.language.java.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.inside.Wire;
import stringent.inside.trace.TracePlan;
import stringent.language.trace.StoredValues;
import stringent.language.trace.StoredValues.Use;

/**
 * Records the whole numbers that a program computes, and what it divides by. It skews the clock and identity hashes, so
 * that a constant which comes of them differs between two traces, however soon one follows the other.
 */
public final class ValueWatch implements Watch<StoredValues> {
    private static final int HASH_CODE_BASE = 31;
    /** Far more than a recorder sends. */
    private static final int MOST_VALUES = 1024;

    private static final Pattern REMAINDER =
            Pattern.compile("java/lang/((Strict)?Math\\.floorMod|(Integer|Long)\\.remainderUnsigned)\\(");
    private static final Pattern BIG_REMAINDER = Pattern.compile("java/math/BigInteger\\.(mod|remainder)\\(");
    private static final Pattern BOXING = Pattern.compile("java/lang/(Integer|Long)\\.valueOf\\([IJ]\\)");

    @Override
    public TracePlan.Kind kind() {
        return TracePlan.Kind.VALUES;
    }

    @Override
    public boolean reachesLibrary() {
        return true;
    }

    @Override
    public void addProbes(ProbedMethod method) {
        for (AbstractInsnNode instruction : method.instructions()) {
            storeBy(instruction, method)
                    .filter(unused -> isComputed(instruction.getPrevious()))
                    .ifPresent(probe -> method.before(instruction, probe.code(method, instruction)));
            int opcode = instruction.getOpcode();
            if (opcode == Opcodes.IREM || opcode == Opcodes.LREM) {
                Type type = opcode == Opcodes.IREM ? Type.INT_TYPE : Type.LONG_TYPE;
                watchRemainder(method, instruction, type, type);
            } else if (instruction instanceof MethodInsnNode call) {
                watchCall(method, call);
            }
            if (HashSigns.callsLibraryHash(instruction)) {
                note(method, instruction, Use.LIBRARY_HASH, HASH_CODE_BASE);
            }
            if (HashSigns.referredToBy(instruction).anyMatch(Skewing::readsClock)) {
                note(method, instruction, Use.UNSTEADY, 0);
            }
        }
    }

    /** Records the top of the stack. */
    private record Peek(Use use, Type type) {
        ProbeCode code(ProbedMethod method, AbstractInsnNode at) {
            ProbeCode code = new ProbeCode().instruction(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
            boolean isInt = type.equals(Type.INT_TYPE);
            if (isInt) {
                code.instruction(Opcodes.I2L);
            }
            return code.constant(method.site(at, use + " " + (isInt ? Integer.SIZE : Long.SIZE)))
                    .call(type.getSort() == Type.OBJECT ? "bigNumber" : "number");
        }
    }

    private static Optional<Peek> storeBy(AbstractInsnNode instruction, ProbedMethod method) {
        Peek peek = switch (instruction.getOpcode()) {
            case Opcodes.ISTORE -> new Peek(Use.ASSIGNED, Type.INT_TYPE);
            case Opcodes.LSTORE -> new Peek(Use.ASSIGNED, Type.LONG_TYPE);
            case Opcodes.IASTORE -> new Peek(Use.KEPT, Type.INT_TYPE);
            case Opcodes.LASTORE -> new Peek(Use.KEPT, Type.LONG_TYPE);
            case Opcodes.PUTFIELD, Opcodes.PUTSTATIC ->
                new Peek(Use.KEPT, Type.getType(((FieldInsnNode) instruction).desc));
            case Opcodes.IRETURN, Opcodes.LRETURN -> new Peek(Use.PASSED_ON, Type.getReturnType(method.node().desc));
            default ->
                instruction instanceof MethodInsnNode call && is(BOXING, HashSigns.nameOf(call))
                        ? new Peek(Use.PASSED_ON, Type.getArgumentTypes(call.desc)[0])
                        : null;
        };
        return Optional.ofNullable(peek)
                .filter(found ->
                        found.type().equals(Type.INT_TYPE) || found.type().equals(Type.LONG_TYPE));
    }

    /** Leaves out constants and copies, or a long literal table would make its method too large to watch. */
    private static boolean isComputed(AbstractInsnNode previous) {
        return previous.getOpcode() < 0
                || previous instanceof MethodInsnNode
                || (previous instanceof InsnNode && previous.getOpcode() >= Opcodes.DUP);
    }

    private static void watchCall(ProbedMethod method, MethodInsnNode call) {
        String name = HashSigns.nameOf(call);
        if (is(REMAINDER, name) || is(BIG_REMAINDER, name)) {
            Type[] arguments = Type.getArgumentTypes(call.desc);
            watchRemainder(method, call, arguments[arguments.length - 1], Type.getReturnType(call.desc));
        } else if (!Skewing.addTo(method, call) && Skewing.readsClock(name)) {
            note(method, call, Use.UNSTEADY, 0);
        }
    }

    private static void watchRemainder(ProbedMethod method, AbstractInsnNode at, Type divisor, Type result) {
        method.before(at, new Peek(Use.DIVISOR, divisor).code(method, at));
        method.after(at, new Peek(Use.PASSED_ON, result).code(method, at));
    }

    private static void note(ProbedMethod method, AbstractInsnNode at, Use use, int value) {
        method.before(
                at,
                new ProbeCode()
                        .constant(value)
                        .instruction(Opcodes.I2L)
                        .constant(method.site(at, use + " " + Integer.SIZE))
                        .call("number"));
    }

    private static boolean is(Pattern kind, String name) {
        return kind.matcher(name).lookingAt();
    }

    @Override
    public List<StoredValues> read(DataInputStream in, ProbeSites sites) throws IOException {
        List<StoredValues> records = new ArrayList<>();
        for (int left = bounded(Wire.count(in)); left > 0; left--) {
            ProbeSites.Site site = sites.get(in.readInt());
            List<Long> values = new ArrayList<>();
            for (int count = bounded(Wire.count(in)); count > 0; count--) {
                values.add(in.readLong());
            }
            String[] useAndBits = site.name().split(" ", -1);
            Use use = Use.valueOf(useAndBits[0]);
            records.add(new StoredValues(site.place(), use, Integer.parseInt(useAndBits[1]), values));
        }
        return records;
    }

    private static int bounded(int count) throws IOException {
        if (count > MOST_VALUES) {
            throw new IOException("a trace claims " + count + " records");
        }
        return count;
    }
}
