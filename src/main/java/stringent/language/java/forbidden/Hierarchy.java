package stringent.language.java.forbidden;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A program's classes together with the JDK's: what extends what, and whose member a use reaches. */
final class Hierarchy {
    static final String OBJECT = "java/lang/Object";

    private final JdkClasses jdk;
    private final Map<String, ClassNode> own = new HashMap<>();
    private final Map<String, List<ClassNode>> lineages = new HashMap<>();
    private final Map<String, Set<String>> supertypes = new HashMap<>();

    /** For each type, the program's classes that an object of it can have. */
    private final Map<String, List<String>> instances = new HashMap<>();

    /** Those of the methods that any of the program's classes inherits from the library. */
    private final Set<String> inheritedNames = new HashSet<>();

    Hierarchy(JdkClasses jdk, Collection<ClassNode> program) {
        this.jdk = jdk;
        program.forEach(type -> own.put(type.name, type));
        for (ClassNode type : program) {
            if ((type.access & Opcodes.ACC_ABSTRACT) == 0) {
                lineage(type.name)
                        .forEach(above -> instances
                                .computeIfAbsent(above.name, unused -> new ArrayList<>())
                                .add(type.name));
            }
        }
        program.stream()
                .flatMap(type -> lineage(type.name).stream())
                .filter(above -> !own.containsKey(above.name))
                .distinct()
                .forEach(above -> above.methods.forEach(method -> inheritedNames.add(method.name)));
    }

    boolean isSubtype(String type, String other) {
        return type.equals(other)
                || supertypes
                        .computeIfAbsent(
                                type,
                                unused -> lineage(type).stream()
                                        .map(above -> above.name)
                                        .collect(Collectors.toSet()))
                        .contains(other);
    }

    /** The methods of this name that a type declares or inherits. */
    Stream<MethodNode> methods(String type, String name) {
        return lineage(type).stream().flatMap(above -> above.methods.stream()).filter(m -> m.name.equals(name));
    }

    /** The type, its superclasses in order, and then its interfaces. An array's is just {@code Object}. */
    List<ClassNode> lineage(String type) {
        List<ClassNode> known = lineages.get(type);
        if (known == null) {
            known = trace(type.startsWith("[") ? OBJECT : type);
            lineages.put(type, known);
        }
        return known;
    }

    /**
     * The types in which a use may look its member up. A call through one of the program's interfaces can end in the
     * library, where a class that implements it inherits the method from there.
     */
    List<String> receiversOf(Use use) {
        List<String> named = List.of(use.receiver());
        if (use.kind() != Use.Kind.VIRTUAL || !own.containsKey(use.receiver())) {
            return named;
        }
        return inheritedNames.contains(use.name()) ? instances.getOrDefault(use.receiver(), named) : List.of();
    }

    /** Empty if the member is the program's own. */
    Optional<Target> targetOf(Use use) {
        return declaring(use).filter(type -> !own.containsKey(type.name)).map(type -> new Target(use, type.name));
    }

    /** As the JVM finds it: a class before any interface, and of interfaces the most specific. */
    private Optional<ClassNode> declaring(Use use) {
        List<ClassNode> found = lineage(use.receiver()).stream()
                .filter(type -> declares(type, use))
                .toList();
        return found.stream()
                .filter(type -> !isInterface(type)
                        || found.stream().noneMatch(other -> !other.equals(type) && isSubtype(other.name, type.name)))
                .findFirst()
                // The descriptor of a call such as MethodHandle.invoke is made up by the caller.
                .or(() -> jdk.find(use.receiver()));
    }

    /** A record's {@code hashCode} that javac wrote is the library's work, and counts as inherited from there. */
    private static boolean declares(ClassNode type, Use use) {
        return use.kind() == Use.Kind.FIELD
                ? type.fields.stream().anyMatch(field -> field.name.equals(use.name()))
                : type.methods.stream()
                        .anyMatch(method -> method.name.equals(use.name())
                                && method.desc.equals(use.descriptor())
                                && !CompilerCalls.isRecordMethod(method));
    }

    static boolean isInterface(ClassNode type) {
        return (type.access & Opcodes.ACC_INTERFACE) != 0;
    }

    private List<ClassNode> trace(String type) {
        List<ClassNode> lineage = new ArrayList<>();
        Optional<ClassNode> next = find(type);
        while (next.isPresent()) {
            lineage.add(next.get());
            next = Optional.ofNullable(next.get().superName).flatMap(this::find);
        }
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < lineage.size(); i++) {
            lineage.get(i).interfaces.stream()
                    .filter(seen::add)
                    .forEach(name -> find(name).ifPresent(lineage::add));
        }
        return lineage;
    }

    private Optional<ClassNode> find(String name) {
        return Optional.ofNullable(own.get(name)).or(() -> jdk.find(name));
    }
}
