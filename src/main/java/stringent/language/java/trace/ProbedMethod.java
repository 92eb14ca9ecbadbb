package stringent.language.java.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.language.trace.Place;
import stringent.language.trace.Pointer;

/** One method while it gets its probes. They go in together at the end, so a watch sees the code as javac wrote it. */
public final class ProbedMethod {
    private final ClassNode owner;
    private final MethodNode method;
    private final IntFunction<Place> places;
    private final ProbeSites sites;
    private final Map<AbstractInsnNode, Integer> lines = new HashMap<>();
    private final List<AbstractInsnNode> instructions = new ArrayList<>();
    private final List<AbstractInsnNode> stepStarts;
    private final Map<AbstractInsnNode, InsnList> before = new HashMap<>();
    private final Map<AbstractInsnNode, InsnList> after = new HashMap<>();
    private @Nullable Operands operands;

    ProbedMethod(ClassNode owner, MethodNode method, IntFunction<Place> places, ProbeSites sites) {
        this.owner = owner;
        this.method = method;
        this.places = places;
        this.sites = sites;
        int line = 0;
        for (AbstractInsnNode node : method.instructions) {
            line = node instanceof LineNumberNode number ? number.line : line;
            if (node.getOpcode() >= 0 && line > 0) {
                instructions.add(node);
                lines.put(node, line);
            }
        }
        this.stepStarts =
                StepStarts.of(method).stream().filter(lines::containsKey).toList();
    }

    void addProbes(Watch<?> watch) {
        for (AbstractInsnNode start : stepStarts) {
            atStep(start, new ProbeCode().constant(site(start, "")).call("line"));
        }
        watch.addProbes(this);
        before.forEach(method.instructions::insertBefore);
        after.forEach(method.instructions::insert);
    }

    ClassNode owner() {
        return owner;
    }

    MethodNode node() {
        return method;
    }

    /** The real ones, without labels and frames. */
    List<AbstractInsnNode> instructions() {
        return instructions;
    }

    List<AbstractInsnNode> stepStarts() {
        return stepStarts;
    }

    Operands operands() {
        if (operands == null) {
            operands = new Operands(owner, method);
        }
        return operands;
    }

    /** Numbers a probe on this instruction's line. */
    int site(AbstractInsnNode at, String name) {
        return site(at, name, List.of());
    }

    int site(AbstractInsnNode at, String name, List<Pointer> pointers) {
        return sites.add(new ProbeSites.Site(places.apply(lines.getOrDefault(at, 0)), method.name, name, pointers));
    }

    /** Frames know an object that awaits its constructor by the label of its {@code new}, so nothing may come between. */
    void atStep(AbstractInsnNode start, ProbeCode code) {
        if (start.getOpcode() == Opcodes.NEW) {
            after(start, code);
        } else {
            before(start, code);
        }
    }

    void before(AbstractInsnNode instruction, ProbeCode code) {
        before.computeIfAbsent(instruction, unused -> new InsnList()).add(code.instructions());
    }

    void after(AbstractInsnNode instruction, ProbeCode code) {
        after.computeIfAbsent(instruction, unused -> new InsnList()).add(code.instructions());
    }

    /** Copies the top of the stack, the last type being the topmost, for a probe after the instruction to read. */
    List<ProbeCode.Slot> keepOperands(AbstractInsnNode instruction, List<Type> types) {
        List<ProbeCode.Slot> slots = spareSlots(types);
        ProbeCode code = new ProbeCode();
        for (int i = slots.size() - 1; i >= 0; i--) {
            code.store(slots.get(i));
        }
        slots.forEach(code::load);
        before(instruction, code);
        return slots;
    }

    /** Copies what the instruction leaves on the stack, to a slot after those that {@link #keepOperands} gave. */
    ProbeCode.Slot keepResult(AbstractInsnNode instruction, Type type, List<ProbeCode.Slot> operandSlots) {
        int taken =
                operandSlots.stream().mapToInt(slot -> slot.type().getSize()).sum();
        ProbeCode.Slot slot = new ProbeCode.Slot(method.maxLocals + taken, type);
        after(instruction, new ProbeCode().store(slot).load(slot));
        return slot;
    }

    private List<ProbeCode.Slot> spareSlots(List<Type> types) {
        List<ProbeCode.Slot> slots = new ArrayList<>();
        int index = method.maxLocals;
        for (Type type : types) {
            slots.add(new ProbeCode.Slot(index, type));
            index += type.getSize();
        }
        return slots;
    }
}
