package stringent.language.java.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.inside.Wire;
import stringent.inside.trace.TracePlan;
import stringent.language.trace.Pointer;
import stringent.language.trace.TracedStep;
import stringent.language.trace.Variable;

/** Hands the variables to the recorder at every step. */
public final class StepWatch implements Watch<TracedStep> {
    /** The latest ones, in a method that has more. */
    private static final int MOST_LOCALS = 30;

    @Override
    public TracePlan.Kind kind() {
        return TracePlan.Kind.STEPS;
    }

    @Override
    public void addProbes(ProbedMethod method) {
        MethodNode node = method.node();
        List<Pointer> pointers = Pointers.of(method);
        Set<AbstractInsnNode> starts = new HashSet<>(method.stepStarts());
        AnalyzerAdapter verifier = new AnalyzerAdapter(method.owner().name, node.access, node.name, node.desc, null);
        for (AbstractInsnNode instruction : node.instructions) {
            if (starts.contains(instruction) && verifier.locals != null) {
                ProbeCode code = new ProbeCode().array(locals(method, instruction, verifier.locals));
                method.atStep(
                        instruction,
                        code.constant(method.site(instruction, "", pointers)).call("objects"));
            }
            if (instruction instanceof FieldInsnNode field && isOwnStaticWrite(field)) {
                watchStatic(method, field);
            }
            instruction.accept(verifier);
        }
    }

    /** Those that the JVM's verifier lets code read here, which {@code this} before its constructor is not. */
    private static List<Consumer<ProbeCode>> locals(ProbedMethod method, AbstractInsnNode at, List<Object> known) {
        List<LocalVariableNode> readable = method.operands().inScope(at).stream()
                .filter(local -> local.index < known.size() && fits(known.get(local.index), Type.getType(local.desc)))
                .filter(local -> !local.name.contains("$") && !isMainsArguments(method.node(), local))
                .sorted(Comparator.comparingInt(local -> local.index))
                .toList();
        List<Consumer<ProbeCode>> namesAndValues = new ArrayList<>();
        for (LocalVariableNode local : readable.subList(Math.max(0, readable.size() - MOST_LOCALS), readable.size())) {
            namesAndValues.add(code -> code.text(local.name));
            namesAndValues.add(code -> code.boxed(new ProbeCode.Slot(local.index, Type.getType(local.desc))));
        }
        return namesAndValues;
    }

    private static boolean isMainsArguments(MethodNode method, LocalVariableNode local) {
        return method.name.equals("main") && local.index == 0 && local.desc.equals("[Ljava/lang/String;");
    }

    private static boolean fits(Object known, Type declared) {
        return switch (declared.getSort()) {
            case Type.OBJECT, Type.ARRAY -> known instanceof String || Opcodes.NULL.equals(known);
            case Type.LONG -> Opcodes.LONG.equals(known);
            case Type.FLOAT -> Opcodes.FLOAT.equals(known);
            case Type.DOUBLE -> Opcodes.DOUBLE.equals(known);
            default -> Opcodes.INTEGER.equals(known);
        };
    }

    private static boolean isOwnStaticWrite(FieldInsnNode field) {
        return field.getOpcode() == Opcodes.PUTSTATIC && !field.name.contains("$");
    }

    private static void watchStatic(ProbedMethod method, FieldInsnNode field) {
        ProbeCode.Slot value =
                method.keepOperands(field, List.of(Type.getType(field.desc))).get(0);
        ProbeCode code = new ProbeCode()
                .array(List.of(each -> each.text(null), each -> each.text(field.name), each -> each.boxed(value)));
        method.after(field, code.constant(method.site(field, field.name)).call("objects"));
    }

    @Override
    public List<TracedStep> read(DataInputStream in, ProbeSites sites) throws IOException {
        List<Variable> variables = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            variables.add(new Variable(
                    Wire.text(in), Variable.Kind.valueOf(Wire.text(in)), Wire.text(in), Wire.texts(in), in.readInt()));
        }
        List<TracedStep> steps = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            long number = in.readLong();
            ProbeSites.Site site = sites.get(in.readInt());
            long outputBytes = in.readLong();
            List<String> callers = named(in, variables).cells();
            steps.add(new TracedStep(
                    number, site.place(), site.method(), callers, shown(in, variables), site.pointers(), outputBytes));
        }
        return steps;
    }

    private static List<Variable> shown(DataInputStream in, List<Variable> variables) throws IOException {
        List<Variable> shown = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            shown.add(named(in, variables));
        }
        return shown;
    }

    private static Variable named(DataInputStream in, List<Variable> variables) throws IOException {
        int number = in.readInt();
        if (number < 0 || number >= variables.size()) {
            throw new IOException("a trace names variable " + number);
        }
        return variables.get(number);
    }
}
