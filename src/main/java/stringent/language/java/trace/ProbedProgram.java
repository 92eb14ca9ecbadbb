package stringent.language.java.trace;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.files.Content;
import stringent.inside.ProgramImage;
import stringent.inside.trace.TracePlan;
import stringent.language.Run;
import stringent.language.java.source.SourceText;
import stringent.language.trace.LineCount;
import stringent.language.trace.Place;
import stringent.language.trace.Traced;

/** A program with one watch's probes in it. What the problem brought, such as a driver, gets none. */
public final class ProbedProgram<T> {
    /** Each try rewrites the class, so a class of many huge methods is soon left as it is. */
    private static final int MOST_METHODS_LEFT_OUT = 4;

    private final Watch<T> watch;
    private final ProbeSites sites = new ProbeSites();
    private final ProgramImage image;

    /** Takes the sources by the names that class files know them by. */
    public ProbedProgram(ProgramImage plain, Map<String, SourceText> sources, Watch<T> watch) {
        this.watch = watch;
        Map<String, byte[]> classes = new TreeMap<>(plain.classes());
        classes.replaceAll((name, code) -> {
            SourceText source = sources.get(parse(code, ClassReader.SKIP_CODE).sourceFile);
            return source == null ? code : probed(code, line -> new Place(source.name(), line));
        });
        Map<String, byte[]> library = new TreeMap<>(plain.library());
        if (watch.reachesLibrary()) {
            library.replaceAll((name, code) -> probed(code, line -> Place.ELSEWHERE));
        }
        this.image = plain.withCode(classes, library);
    }

    /** Where a class file cannot hold the probes, or ASM gives up on it, its longest methods go unwatched. */
    private byte[] probed(byte[] code, IntFunction<Place> places) {
        for (int leftOut = 0; leftOut <= MOST_METHODS_LEFT_OUT; leftOut++) {
            try {
                return probed(code, places, leftOut);
            } catch (MethodTooLargeException | ClassTooLargeException | LimitExceededException e) {
                // The next round leaves out one more.
            }
        }
        return code;
    }

    private byte[] probed(byte[] code, IntFunction<Place> places, int leftOut) {
        ClassNode type = parse(code, ClassReader.EXPAND_FRAMES);
        if ((type.access & Opcodes.ACC_SYNTHETIC) != 0) {
            return code;
        }
        List<MethodNode> longest = type.methods.stream()
                .sorted(Comparator.comparingInt(method -> -method.instructions.size()))
                .limit(leftOut)
                .toList();
        for (MethodNode method : type.methods) {
            if ((method.access & Opcodes.ACC_BRIDGE) == 0 && !longest.contains(method)) {
                new ProbedMethod(type, method, places, sites).addProbes(watch);
            }
        }
        // No probe holds a jump or leaves anything on the stack, so the frames stand as they are.
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static ClassNode parse(byte[] code, int options) {
        ClassNode type = new ClassNode();
        new ClassReader(code).accept(type, options);
        return type;
    }

    public byte[] request(List<String> arguments, long mostSteps, List<Long> settings) {
        byte[] program = image.firstRequest(arguments);
        byte[] plan = new TracePlan(watch.kind(), sites.size(), mostSteps, settings).toBytes();
        return ByteBuffer.allocate(program.length + plan.length)
                .put(program)
                .put(plan)
                .array();
    }

    /** The room that the counts take in a trace. */
    public long countBytes() {
        return 2L * Long.BYTES * sites.size();
    }

    /** Takes all that a run left on standard output: what the program printed, the trace, and the trace's length. */
    public Traced<T> read(Run run, byte[] written) {
        int end = written.length - Integer.BYTES;
        int length = end < 0 ? -1 : ByteBuffer.wrap(written).getInt(end);
        if (length < 0 || length > end) {
            return Traced.lost();
        }
        try {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(written, end - length, length));
            Traced<T> traced = read(in, run, Content.of(Arrays.copyOf(written, end - length)));
            return in.available() == 0 ? traced : Traced.lost();
        } catch (IOException | IllegalArgumentException garbled) {
            return Traced.lost();
        }
    }

    private Traced<T> read(DataInputStream in, Run run, Content output) throws IOException {
        boolean stopped = in.readBoolean();
        boolean full = in.readBoolean();
        long steps = in.readLong();
        int last = in.readInt();
        Traced.End end = run.endedWith(0) ? Traced.End.FINISHED : Traced.End.FAILED;
        return new Traced<>(
                full ? Traced.End.OUT_OF_BYTES : stopped ? Traced.End.OUT_OF_STEPS : end,
                steps,
                last < 0 ? Optional.empty() : Optional.of(sites.get(last).place()),
                lines(in),
                watch.read(in, sites),
                output,
                run.crash(false));
    }

    private List<LineCount> lines(DataInputStream in) throws IOException {
        Map<Place, LineCount> lines = new LinkedHashMap<>();
        for (int site = 0; site < sites.size(); site++) {
            LineCount count = new LineCount(sites.get(site).place(), in.readLong(), in.readLong());
            if (count.runs() > 0 || count.letters() > 0) {
                lines.merge(count.place(), count, LineCount::plus);
            }
        }
        return new ArrayList<>(lines.values());
    }
}
