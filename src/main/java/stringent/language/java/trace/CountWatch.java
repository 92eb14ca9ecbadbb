package stringent.language.java.trace;

import java.io.DataInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import stringent.inside.trace.CallCost;
import stringent.inside.trace.TracePlan;

/** Charges a line for the work that it has the JDK do: its calls, and clearing the arrays that it makes. */
public final class CountWatch implements Watch<Void> {
    @Override
    public TracePlan.Kind kind() {
        return TracePlan.Kind.COUNTS;
    }

    @Override
    public boolean reachesLibrary() {
        return true;
    }

    @Override
    public void addProbes(ProbedMethod method) {
        for (AbstractInsnNode instruction : method.instructions()) {
            int opcode = instruction.getOpcode();
            if (instruction instanceof MethodInsnNode call) {
                ChargedCalls.costOf(call)
                        .ifPresent(cost -> charge(method, call, operandsOf(call), Type.getReturnType(call.desc), cost));
            } else if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
                charge(method, instruction, List.of(Type.INT_TYPE), Type.VOID_TYPE, CallCost.LAST);
            }
        }
    }

    /** The object of a constructor cannot be handed to a probe. */
    private static List<Type> operandsOf(MethodInsnNode call) {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>")) {
            types.add(0, ProbeCode.OBJECT);
        }
        return types;
    }

    private static void charge(ProbedMethod method, AbstractInsnNode at, List<Type> types, Type result, CallCost cost) {
        List<ProbeCode.Slot> operands = method.keepOperands(at, types);
        List<Consumer<ProbeCode>> elements = new ArrayList<>();
        if (result.getSort() == Type.VOID) {
            elements.add(code -> code.text(null));
        } else {
            ProbeCode.Slot kept = method.keepResult(at, result, operands);
            elements.add(code -> code.boxed(kept));
        }
        operands.forEach(operand -> elements.add(code -> code.boxed(operand)));
        method.after(
                at,
                new ProbeCode()
                        .array(elements)
                        .constant(cost.number())
                        .constant(method.site(at, ""))
                        .call("charge"));
    }

    @Override
    public List<Void> read(DataInputStream in, ProbeSites sites) {
        return List.of();
    }
}
