package stringent.language.java.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import stringent.inside.Wire;
import stringent.inside.trace.TableRecorder;
import stringent.inside.trace.TracePlan;
import stringent.language.trace.Place;
import stringent.language.trace.TracedTable;

/** Follows a program's tables of numbers: where each is made, written and read. */
public final class TableWatch implements Watch<TracedTable> {
    private static final Set<String> LISTS = Set.of("java/util/List", "java/util/ArrayList", "java/util/Vector");
    private static final Type OBJECT = ProbeCode.OBJECT;

    /** Those of {@link TableRecorder}. */
    public static List<Long> settings(int mostEntries, Optional<TracedTable.Pin> pin) {
        List<Integer> settings = new ArrayList<>(List.of(mostEntries));
        pin.ifPresent(held -> {
            settings.addAll(List.of(held.table(), held.firstIndex()));
            settings.addAll(held.values());
        });
        return settings.stream().map(Integer::longValue).toList();
    }

    @Override
    public TracePlan.Kind kind() {
        return TracePlan.Kind.TABLES;
    }

    @Override
    public void addProbes(ProbedMethod method) {
        // Until a constructor has called another, its object cannot be handed to a probe.
        boolean unborn = method.node().name.equals("<init>");
        for (AbstractInsnNode at : method.instructions()) {
            if (unborn && at instanceof MethodInsnNode call && constructsThis(method, call)) {
                unborn = false;
                if (!call.owner.equals(method.owner().name)) {
                    method.after(
                            at,
                            probe(
                                    method,
                                    at,
                                    TableRecorder.BORN,
                                    new ProbeCode.Slot(0, OBJECT),
                                    TableWatch::noIndex,
                                    ""));
                }
            } else if (at instanceof MethodInsnNode call && LISTS.contains(call.owner)) {
                watchList(method, call);
            } else if (at instanceof FieldInsnNode field && !unborn) {
                watchField(method, field);
            } else {
                watchArray(method, at);
            }
        }
    }

    private static boolean constructsThis(ProbedMethod method, MethodInsnNode call) {
        return call.name.equals("<init>")
                && method.operands()
                        .sourceOf(call, Type.getArgumentTypes(call.desc).length)
                        .filter(source -> source instanceof VarInsnNode local && local.var == 0)
                        .isPresent();
    }

    private static void watchArray(ProbedMethod method, AbstractInsnNode at) {
        int opcode = at.getOpcode();
        if (opcode == Opcodes.IASTORE || opcode == Opcodes.LASTORE) {
            wrote(
                    method,
                    at,
                    List.of(OBJECT, Type.INT_TYPE, opcode == Opcodes.IASTORE ? Type.INT_TYPE : Type.LONG_TYPE));
        } else if (opcode == Opcodes.IALOAD || opcode == Opcodes.LALOAD) {
            reads(method, at);
        } else if (makesNumbers(at)) {
            ProbeCode.Slot array = method.keepResult(at, OBJECT, List.of());
            AbstractInsnNode next = at.getNext();
            boolean stored = next.getOpcode() == Opcodes.ASTORE
                    || next.getOpcode() == Opcodes.PUTFIELD
                    || next.getOpcode() == Opcodes.PUTSTATIC;
            String name = stored ? method.operands().nameUsedBy(next).orElse("") : "";
            method.after(at, probe(method, at, TableRecorder.MADE, array, TableWatch::noIndex, name));
        }
    }

    private static boolean makesNumbers(AbstractInsnNode at) {
        if (at instanceof IntInsnNode made && at.getOpcode() == Opcodes.NEWARRAY) {
            return made.operand == Opcodes.T_INT || made.operand == Opcodes.T_LONG;
        }
        return at instanceof MultiANewArrayInsnNode rows && rows.desc.equals("[[I");
    }

    private static void watchList(ProbedMethod method, MethodInsnNode call) {
        switch (call.name + call.desc) {
            case "add(Ljava/lang/Object;)Z" -> wrote(method, call, List.of(OBJECT, OBJECT));
            case "add(ILjava/lang/Object;)V", "set(ILjava/lang/Object;)Ljava/lang/Object;" ->
                wrote(method, call, List.of(OBJECT, Type.INT_TYPE, OBJECT));
            case "get(I)Ljava/lang/Object;" -> reads(method, call);
            default -> {}
        }
    }

    /** A node's link is a number, or another node. */
    private static void watchField(ProbedMethod method, FieldInsnNode field) {
        if (!field.desc.equals("I") && !field.desc.equals("L" + field.owner + ";")) {
            return;
        }
        Consumer<ProbeCode> name = code -> code.text(field.name);
        if (field.getOpcode() == Opcodes.PUTFIELD) {
            ProbeCode.Slot node = method.keepOperands(field, List.of(OBJECT, Type.getType(field.desc)))
                    .get(0);
            method.after(field, probe(method, field, TableRecorder.WROTE, node, name, field.name));
        } else if (field.getOpcode() == Opcodes.GETFIELD) {
            ProbeCode.Slot node = method.keepOperands(field, List.of(OBJECT)).get(0);
            method.before(field, probe(method, field, TableRecorder.READS, node, name, field.name));
        }
    }

    /** The operands are the table, an index unless the entry is added at the end, and the value. */
    private static void wrote(ProbedMethod method, AbstractInsnNode at, List<Type> operands) {
        List<ProbeCode.Slot> slots = method.keepOperands(at, operands);
        Consumer<ProbeCode> index = slots.size() > 2 ? code -> code.boxed(slots.get(1)) : TableWatch::noIndex;
        String name = method.operands().nameOf(at, operands.size() - 1).orElse("");
        method.after(at, probe(method, at, TableRecorder.WROTE, slots.get(0), index, name));
    }

    /** Before the reading, so that a pinned table has its values back by then. */
    private static void reads(ProbedMethod method, AbstractInsnNode at) {
        ProbeCode.Slot table =
                method.keepOperands(at, List.of(OBJECT, Type.INT_TYPE)).get(0);
        method.before(at, probe(method, at, TableRecorder.READS, table, TableWatch::noIndex, ""));
    }

    private static void noIndex(ProbeCode code) {
        code.text(null);
    }

    private static ProbeCode probe(
            ProbedMethod method,
            AbstractInsnNode at,
            String event,
            ProbeCode.Slot subject,
            Consumer<ProbeCode> where,
            String name) {
        return new ProbeCode()
                .array(List.of(code -> code.text(event), code -> code.load(subject), where))
                .constant(method.site(at, name))
                .call("objects");
    }

    @Override
    public List<TracedTable> read(DataInputStream in, ProbeSites sites) throws IOException {
        List<TracedTable> tables = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            tables.add(table(in, sites));
        }
        return tables;
    }

    private static TracedTable table(DataInputStream in, ProbeSites sites) throws IOException {
        ProbeSites.Site made = sites.get(in.readInt());
        long madeStep = in.readLong();
        String name = made.name();
        List<TracedTable.Cell> cells = new ArrayList<>();
        for (int left = Wire.count(in); left > 0; left--) {
            int value = in.readInt();
            int number = in.readInt();
            Optional<ProbeSites.Site> writer = number < 0 ? Optional.empty() : Optional.of(sites.get(number));
            name = name.isEmpty() ? writer.map(ProbeSites.Site::name).orElse("") : name;
            cells.add(new TracedTable.Cell(value, writer.map(ProbeSites.Site::place), in.readLong()));
        }
        return new TracedTable(name, made.place(), madeStep, cells, readers(in, sites), readers(in, sites));
    }

    private static List<Place> readers(DataInputStream in, ProbeSites sites) throws IOException {
        Set<Place> readers = new LinkedHashSet<>();
        for (int left = Wire.count(in); left > 0; left--) {
            readers.add(sites.get(in.readInt()).place());
        }
        return List.copyOf(readers);
    }
}
