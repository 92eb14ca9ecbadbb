package stringent.language.java.bytecode;

import static java.util.stream.Collectors.joining;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stringent.files.UserError;

/** Finds where a compiled program starts. */
final class MainFinder {
    private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";
    private static final String WITHOUT_ARGUMENTS = "()V";
    private static final int FIRST_JDK_WITH_INSTANCE_MAIN = 25;
    static final int MAX_NAMED = 5;

    private final Classes candidates;
    private final Classes classes;
    private final int jdk;

    /** The remark tells the program's author of a choice that they may not expect. */
    record Entry(ClassNode type, MethodNode method, String remark) {
        Entry remarking(String sentence) {
            return new Entry(type, method, sentence);
        }

        boolean takesArguments() {
            return method.desc.equals(WITH_ARGUMENTS);
        }
    }

    /** Looks among some of a program's classes. */
    MainFinder(Classes candidates, Classes classes, int jdk) {
        this.candidates = candidates;
        this.classes = classes;
        this.jdk = jdk;
    }

    Entry find() {
        return preferred(entries());
    }

    Entry findInProject() {
        return ProjectMain.choose(classes, entries());
    }

    private List<Entry> entries() {
        List<Entry> entries = candidates.all().stream()
                .flatMap(type -> entryOf(type).stream())
                .toList();
        if (entries.isEmpty()) {
            throw new UserError(noMain());
        }
        return entries;
    }

    static List<Entry> narrowed(List<Entry> entries, Predicate<Entry> preference) {
        return entries.stream().anyMatch(preference)
                ? entries.stream().filter(preference).toList()
                : entries;
    }

    /** Where several classes of one file have a main, each preference in turn narrows them down, if any meets it. */
    static Entry preferred(List<Entry> entries) {
        List<Predicate<Entry>> preferences = List.of(
                entry -> isTopLevel(entry.type()) && (entry.type().access & ACC_PUBLIC) != 0,
                entry -> (simpleName(entry.type()) + ".java").equals(entry.type().sourceFile),
                entry -> simpleName(entry.type()).equals("Main"),
                entry -> entry.type().methods.contains(entry.method()),
                entry -> isTopLevel(entry.type()));
        for (Predicate<Entry> preference : preferences) {
            entries = narrowed(entries, preference);
        }
        if (entries.size() > 1) {
            throw new UserError("More than one class has a main method: "
                    + entries.stream()
                            .limit(MAX_NAMED)
                            .map(entry -> simpleName(entry.type()))
                            .collect(joining(" and "))
                    + ". Make the one to run the only public class, or remove the other main.");
        }
        return entries.get(0);
    }

    boolean findsAny() {
        return candidates.all().stream().anyMatch(type -> entryOf(type).isPresent());
    }

    /** Whether there are main methods, but none that reads the input, as with an IDE's template. */
    boolean findsOnlyIdleOnes() {
        return findsAny() && ProjectMain.reading(classes, entries()).isEmpty();
    }

    Optional<Entry> inClassCalled(String name) {
        return candidates.all().stream()
                .filter(type -> simpleName(type).equalsIgnoreCase(name))
                .flatMap(type -> entryOf(type).stream())
                .findFirst();
    }

    private Optional<Entry> entryOf(ClassNode type) {
        return Stream.of(WITH_ARGUMENTS, WITHOUT_ARGUMENTS)
                .flatMap(descriptor -> declaredOrInherited(type, descriptor).stream())
                .filter(method -> canStart(type, method))
                .findFirst()
                .map(method -> new Entry(type, method, ""));
    }

    private Optional<MethodNode> declaredOrInherited(ClassNode type, String descriptor) {
        ClassNode parent = classes.find(type.superName);
        return type.methods.stream()
                .filter(method -> method.name.equals("main") && method.desc.equals(descriptor))
                .findFirst()
                .or(() -> parent == null ? Optional.empty() : declaredOrInherited(parent, descriptor));
    }

    private boolean canStart(ClassNode type, MethodNode main) {
        boolean isStatic = (main.access & ACC_STATIC) != 0;
        if (jdk < FIRST_JDK_WITH_INSTANCE_MAIN) {
            return isStatic && (main.access & ACC_PUBLIC) != 0 && main.desc.equals(WITH_ARGUMENTS);
        }
        return (main.access & ACC_PRIVATE) == 0 && (isStatic || canConstruct(type));
    }

    private static boolean canConstruct(ClassNode type) {
        return (type.access & ACC_ABSTRACT) == 0
                && type.methods.stream()
                        .anyMatch(method -> method.name.equals("<init>")
                                && method.desc.equals(WITHOUT_ARGUMENTS)
                                && (method.access & ACC_PRIVATE) == 0);
    }

    String noMain() {
        boolean nearMiss = candidates.methods().stream().anyMatch(method -> method.name.equalsIgnoreCase("main"));
        return (nearMiss ? "Java " + jdk + " cannot start this main method." : "There is no main method.")
                + " A program starts at public static void main(String[] args).";
    }

    private static boolean isTopLevel(ClassNode type) {
        return type.nestHostClass == null;
    }

    static String simpleName(ClassNode type) {
        return type.name.substring(type.name.lastIndexOf('/') + 1).replace('$', '.');
    }
}
