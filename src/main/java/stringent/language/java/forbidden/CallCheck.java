package stringent.language.java.forbidden;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import stringent.language.Diagnostic;
import stringent.language.ForbiddenCalls;
import stringent.language.java.source.SourceText;

/** Finds where a compiled program breaks a rule. */
public final class CallCheck {
    /** As many as javac reports. */
    private static final int MOST_BREACHES = 20;

    /** The line is 0 if it is not known, and the column likewise. */
    private record Breach(SourceText source, int line, int column, Objections.Objection objection) {}

    private final Map<ClassNode, List<Use>> uses;
    private final Objections objections;

    private CallCheck(ForbiddenCalls rule, JdkClasses jdk, List<ClassNode> program) {
        Hierarchy hierarchy = new Hierarchy(jdk, program);
        uses = program.stream().collect(Collectors.toMap(type -> type, type -> Uses.in(hierarchy, type)));
        objections = new Objections(
                Ban.allOf(rule, jdk),
                hierarchy,
                uses.values().stream().flatMap(List::stream).toList());
    }

    /**
     * The first breaches, in order of file and line.
     *
     * @param sources the solution's, by the names that its class files give them
     * @param exempt the binary names of the classes that the problem brought, such as its driver
     */
    public static List<Diagnostic> breaches(
            ForbiddenCalls rule,
            JdkClasses jdk,
            Collection<byte[]> classFiles,
            Map<String, SourceText> sources,
            Set<String> exempt) {
        CallCheck check = new CallCheck(
                rule, jdk, classFiles.stream().map(CallCheck::parse).toList());
        Map<String, List<ClassNode>> byFile = check.uses.keySet().stream()
                .filter(type -> !exempt.contains(type.name.replace('/', '.')))
                .collect(Collectors.groupingBy(type -> type.sourceFile));
        if (!sources.keySet().containsAll(byFile.keySet())) {
            throw new IllegalStateException("A class would go unchecked, as its source is unknown: " + byFile.keySet());
        }
        Set<String> advised = new HashSet<>();
        return sources.entrySet().stream()
                .flatMap(source -> check.breachesIn(source.getValue(), byFile.getOrDefault(source.getKey(), List.of()))
                        .sorted(Comparator.comparingInt(Breach::line)
                                .thenComparingInt(Breach::column)
                                .thenComparing(breach -> breach.objection().message())))
                .distinct()
                .limit(MOST_BREACHES)
                .map(breach -> new Diagnostic(
                        breach.source().name(),
                        breach.line(),
                        breach.column(),
                        breach.objection().message(),
                        breach.source().line(breach.line()),
                        advised.add(breach.objection().advice())
                                ? breach.objection().advice()
                                : ""))
                .toList();
    }

    private Stream<Breach> breachesIn(SourceText source, List<ClassNode> classes) {
        WrittenCalls written = new WrittenCalls(source.text());
        return classes.stream()
                .flatMap(type -> uses.getOrDefault(type, List.of()).stream())
                .collect(Collectors.groupingBy(use -> Map.entry(use.word(), use.line())))
                .values()
                .stream()
                .flatMap(alike -> breachesAmong(alike, source, written));
    }

    /**
     * For the uses of one name on one line. If the source has no more calls of that name than those that are certainly
     * the student's, the others are javac's.
     */
    private Stream<Breach> breachesAmong(List<Use> alike, SourceText source, WrittenCalls written) {
        Use first = alike.get(0);
        List<WrittenCalls.Place> places = written.of(first.word(), first.line());
        List<Use> certain = alike.stream().filter(use -> !use.suspect()).toList();
        WrittenCalls.Place place = places.isEmpty() ? new WrittenCalls.Place(first.line(), 0) : places.get(0);
        return (places.size() > certain.size() ? alike : certain)
                .stream()
                        .distinct()
                        .flatMap(use -> objections.to(use).stream())
                        .map(found -> new Breach(source, place.line(), place.column(), found));
    }

    private static ClassNode parse(byte[] file) {
        ClassNode type = new ClassNode();
        new ClassReader(file).accept(type, ClassReader.SKIP_FRAMES);
        return type;
    }
}
