package stringent.language.java.trace;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells from bytecode that a program has no polynomial hash, which spares it a trace. In doubt, it may have one. */
public final class HashSigns {
    private static final Pattern LIBRARY_HASH = Pattern.compile(
            "java/(lang/(String|Object|CharSequence)|util/(\\w*List|Arrays|Objects)|nio/\\w+Buffer)\\.(hash|hashCode)\\(");
    private static final Pattern MULTIPLYING = Pattern.compile("java/lang/(Strict)?Math\\.\\w*[mM]ultiply"
            + "|java/math/BigInteger\\.(multiply|shiftLeft)|stringent/algorithms/PolynomialHash\\.");
    /** For halves and mirror images, and for reading numbers. Without a remainder, they hash nothing. */
    private static final Set<Long> EVERYDAY_FACTORS = Set.of(2L, 10L);

    private final MethodNode method;
    private final Operands operands;

    private HashSigns(ClassNode owner, MethodNode method) {
        this.method = method;
        this.operands = new Operands(owner, method);
    }

    public static boolean showIn(Collection<byte[]> classFiles) {
        for (byte[] code : classFiles) {
            ClassNode type = new ClassNode();
            new ClassReader(code).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            if (type.methods.stream().anyMatch(method -> showIn(type, method))) {
                return true;
            }
        }
        return false;
    }

    private static boolean showIn(ClassNode type, MethodNode method) {
        List<AbstractInsnNode> code = List.of(method.instructions.toArray());
        return code.stream().anyMatch(each -> callsLibraryHash(each) || multipliesByCall(each))
                || (code.stream().anyMatch(HashSigns::isProduct) && new HashSigns(type, method).hasOddProduct());
    }

    /** A switch on a string hashes it too, but then compares its letters. */
    static boolean callsLibraryHash(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            int next = call.getNext() == null ? -1 : call.getNext().getOpcode();
            return next != Opcodes.LOOKUPSWITCH
                    && next != Opcodes.TABLESWITCH
                    && LIBRARY_HASH.matcher(nameOf(call)).lookingAt();
        }
        return referredToBy(instruction)
                .anyMatch(name -> LIBRARY_HASH.matcher(name).lookingAt());
    }

    static String nameOf(MethodInsnNode call) {
        return call.owner + "." + call.name + call.desc;
    }

    /** The methods that a method reference names. */
    static Stream<String> referredToBy(AbstractInsnNode instruction) {
        return instruction instanceof InvokeDynamicInsnNode dynamic
                ? Arrays.stream(dynamic.bsmArgs)
                        .filter(Handle.class::isInstance)
                        .map(Handle.class::cast)
                        .map(handle -> handle.getOwner() + "." + handle.getName() + handle.getDesc())
                : Stream.empty();
    }

    private static boolean multipliesByCall(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && MULTIPLYING.matcher(nameOf(call)).lookingAt();
    }

    private static boolean isProduct(AbstractInsnNode instruction) {
        return switch (instruction.getOpcode()) {
            case Opcodes.IMUL, Opcodes.LMUL, Opcodes.ISHL, Opcodes.LSHL -> true;
            default -> false;
        };
    }

    /** One that is no index and no size, and has no everyday factor. */
    private boolean hasOddProduct() {
        Set<AbstractInsnNode> indices = new HashSet<>();
        boolean reduces = false;
        for (AbstractInsnNode each : method.instructions) {
            int opcode = each.getOpcode();
            if (opcode == Opcodes.NEWARRAY
                    || opcode == Opcodes.ANEWARRAY
                    || (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)) {
                addTerms(each, 0, indices);
            } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
                addTerms(each, 1, indices);
            }
            reduces |= ((opcode == Opcodes.IREM || opcode == Opcodes.LREM) && !isEveryday(each, 0))
                    || (each instanceof MethodInsnNode call && call.name.equals("floorMod"));
        }
        for (AbstractInsnNode each : method.instructions) {
            if (isProduct(each) && !indices.contains(each) && (reduces || !isEverydayProduct(each))) {
                return true;
            }
        }
        return false;
    }

    private void addTerms(AbstractInsnNode user, int depth, Set<AbstractInsnNode> terms) {
        operands.sourceOf(user, depth)
                .filter(terms::add)
                .filter(source -> source.getOpcode() == Opcodes.IADD || source.getOpcode() == Opcodes.ISUB)
                .ifPresent(sum -> {
                    addTerms(sum, 0, terms);
                    addTerms(sum, 1, terms);
                });
    }

    private boolean isEverydayProduct(AbstractInsnNode product) {
        boolean shifts = product.getOpcode() == Opcodes.ISHL || product.getOpcode() == Opcodes.LSHL;
        return shifts
                ? constant(product, 1).isPresent() || constant(product, 0).equals(Optional.of(1L))
                : isEveryday(product, 0) || isEveryday(product, 1);
    }

    private boolean isEveryday(AbstractInsnNode user, int depth) {
        return constant(user, depth).filter(EVERYDAY_FACTORS::contains).isPresent();
    }

    private Optional<Long> constant(AbstractInsnNode user, int depth) {
        return operands.sourceOf(user, depth).map(source -> {
            int opcode = source.getOpcode();
            if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.LCONST_1) {
                return (long) (opcode - (opcode < Opcodes.LCONST_0 ? Opcodes.ICONST_0 : Opcodes.LCONST_0));
            }
            if (source instanceof IntInsnNode pushed) {
                return (long) pushed.operand;
            }
            return source instanceof LdcInsnNode ldc && ldc.cst instanceof Number number ? number.longValue() : null;
        });
    }
}
