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
import stringent.language.SourceSet;

/** Finds where a compiled program starts. */
final class MainFinder {
    private static final String WITH_ARGUMENTS = "([Ljava/lang/String;)V";
    private static final String WITHOUT_ARGUMENTS = "()V";
    private static final int FIRST_JDK_WITH_INSTANCE_MAIN = 25;
    private static final int MAX_NAMED = 5;

    /** Each is followed through the whole program, outside the sandbox. */
    private static final int MAX_MAINS_IN_A_PROJECT = 2 * SourceSet.MAX_FILES;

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

    /**
     * A project often has an IDE's template as its Main, and demonstrations in its helpers. So the main that reads the
     * input is run; of several such, that of Main. The choice is always told, and anything less clear is refused.
     */
    Entry findInProject() {
        List<Entry> all = entries();
        List<Entry> reading = reading(all);
        Entry chosen = chosenOf(reading.isEmpty() ? all : reading);
        String name = Classes.binaryName(chosen.type());
        if (reading.isEmpty()) {
            return chosen.remarking("The main method of %s was run, and it never reads the input.".formatted(name));
        }
        if (all.size() == 1) {
            return chosen;
        }
        return reading.size() == 1
                ? chosen.remarking("Of the main methods in %s, that of %s was run: no other reads the input."
                        .formatted(names(all), name))
                : chosen.remarking("Of the main methods in %s, that of %s was run. To run another, remove this one."
                        .formatted(names(reading), name));
    }

    private List<Entry> reading(List<Entry> entries) {
        if (entries.size() > MAX_MAINS_IN_A_PROJECT) {
            throw ambiguous(entries);
        }
        return entries.stream()
                .filter(entry -> InputUse.mayRead(classes, entry))
                .toList();
    }

    private static Entry chosenOf(List<Entry> rivals) {
        List<Entry> declared = narrowed(rivals, entry -> entry.type().methods.contains(entry.method()));
        if (declared.stream().map(entry -> entry.type().sourceFile).distinct().count() == 1) {
            return preferred(declared);
        }
        List<Entry> named = narrowed(declared, entry -> simpleName(entry.type()).equals("Main"));
        if (named.size() > 1) {
            throw ambiguous(named);
        }
        return named.get(0);
    }

    private static UserError ambiguous(List<Entry> entries) {
        return new UserError(("Each of %s has a main method, and there is no telling which is your solution."
                        + " Keep main in the one to run, and remove or rename it in the others.")
                .formatted(names(entries)));
    }

    private static String names(List<Entry> entries) {
        return entries.stream()
                        .limit(MAX_NAMED)
                        .map(entry -> Classes.binaryName(entry.type()))
                        .collect(joining(", "))
                + (entries.size() > MAX_NAMED ? ", …" : "");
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

    private static List<Entry> narrowed(List<Entry> entries, Predicate<Entry> preference) {
        return entries.stream().anyMatch(preference)
                ? entries.stream().filter(preference).toList()
                : entries;
    }

    /** Where several classes of one file have a main, each preference in turn narrows them down, if any meets it. */
    private static Entry preferred(List<Entry> entries) {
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
        return findsAny() && reading(entries()).isEmpty();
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

    private static String simpleName(ClassNode type) {
        return type.name.substring(type.name.lastIndexOf('/') + 1).replace('$', '.');
    }
}
