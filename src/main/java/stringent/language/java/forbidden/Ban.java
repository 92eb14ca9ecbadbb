package stringent.language.java.forbidden;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import stringent.language.ForbiddenCalls;

/**
 * One package, class or method that a rule forbids.
 *
 * @param overload how the descriptors of the forbidden overloads begin; empty for all
 * @param advice what a student who breaks it is told
 */
record Ban(LibraryName name, String overload, String advice) {
    /** A name that this JDK lacks is left out, since no program that it compiles can use it. */
    static List<Ban> allOf(ForbiddenCalls rule, JdkClasses jdk) {
        Stream<Optional<Ban>> ofSets = CallSet.in(rule).stream()
                .flatMap(set -> set.members().stream().map(member -> of(member, set.advice(), jdk)));
        Stream<Optional<Ban>> named = CallSet.otherNamesIn(rule).stream()
                .map(name -> of(name, "The rule for this problem forbids %s.".formatted(name), jdk));
        return Stream.concat(ofSets, named).flatMap(Optional::stream).toList();
    }

    private static Optional<Ban> of(String member, String advice, JdkClasses jdk) {
        String name = member.replaceFirst("\\(.*", "");
        return LibraryName.find(name, jdk).map(found -> new Ban(found, member.substring(name.length()), advice));
    }

    /** Whether the target is the forbidden thing, a part of it, or a subtype's version of it. */
    boolean covers(Target target, Hierarchy hierarchy) {
        String path = name.path();
        return switch (name.kind()) {
            case PACKAGE ->
                Stream.of(target.receiver(), target.declaring()).anyMatch(type -> type.startsWith(path + "/"));
            case CLASS ->
                Stream.of(target.receiver(), target.declaring()).anyMatch(type -> (type + "$").startsWith(path + "$"))
                        || (hierarchy.isSubtype(target.receiver(), path) && isInherited(target, hierarchy));
            case METHOD ->
                isNamed(target.use())
                        && hierarchy.isSubtype(target.receiver(), path)
                        && (hierarchy.isSubtype(path, target.declaring()) || overrides(target.use(), hierarchy));
        };
    }

    /** Whether a call on a supertype runs the forbidden method if the object is of the forbidden type. */
    boolean liesBehind(Target target, Hierarchy hierarchy) {
        return name.kind() == LibraryName.Kind.METHOD
                && target.use().kind() == Use.Kind.VIRTUAL
                && isNamed(target.use())
                && hierarchy.isSubtype(name.path(), target.receiver());
    }

    private boolean isNamed(Use use) {
        return use.kind() != Use.Kind.FIELD
                && use.name().equals(name.method())
                && use.descriptor().startsWith(overload);
    }

    /** A {@code LinkedHashMap} is a {@code HashMap} throughout, but a {@code Scanner} is an {@code Iterator} only in part. */
    private boolean isInherited(Target target, Hierarchy hierarchy) {
        Use use = target.use();
        if (use.isConstructor()) {
            return !Hierarchy.isInterface(hierarchy.lineage(name.path()).get(0));
        }
        return hierarchy.methods(Hierarchy.OBJECT, use.name()).findAny().isEmpty()
                && (hierarchy.isSubtype(name.path(), target.declaring()) || overrides(use, hierarchy));
    }

    /** Generics change an override's descriptor, and so only the number of parameters is compared. */
    private boolean overrides(Use use, Hierarchy hierarchy) {
        return (use.kind() == Use.Kind.VIRTUAL || use.kind() == Use.Kind.SPECIAL)
                && hierarchy
                        .methods(name.path(), use.name())
                        .anyMatch(
                                method -> (method.access & Opcodes.ACC_STATIC) == 0 && use.takesAsManyAs(method.desc));
    }
}
