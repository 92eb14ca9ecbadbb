package stringent.language.java.forbidden;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Says what a rule has against each use in one program. */
final class Objections {
    /** In the words of a compile error. */
    record Objection(String message, String advice) {}

    private final List<Ban> bans;
    private final Hierarchy hierarchy;
    private final Set<String> typesMet;

    // No limit covers this work, and a source can hold thousands of calls on a type with thousands of subtypes.
    private final Map<Use, List<Objection>> byCall = new HashMap<>();
    private final Map<Use, Optional<Objection>> byReceiver = new HashMap<>();

    Objections(List<Ban> bans, Hierarchy hierarchy, List<Use> all) {
        this.bans = bans;
        this.hierarchy = hierarchy;
        this.typesMet = all.stream()
                .flatMap(use -> Stream.of(use.receiver(), resultOf(use).getInternalName()))
                .collect(Collectors.toSet());
    }

    List<Objection> to(Use use) {
        return byCall.computeIfAbsent(
                use.on(use.receiver()),
                call -> hierarchy.receiversOf(call).stream()
                        .map(call::on)
                        .flatMap(each -> toExactly(each).stream())
                        .distinct()
                        .toList());
    }

    private Optional<Objection> toExactly(Use use) {
        return byReceiver.computeIfAbsent(use, unused -> hierarchy.targetOf(use).flatMap(this::objection));
    }

    private Optional<Objection> objection(Target target) {
        return bans.stream()
                .filter(ban -> ban.covers(target, hierarchy))
                .map(Ban::advice)
                .findFirst()
                .or(() -> Optional.of(Reflection.ADVICE).filter(unused -> Reflection.covers(target, hierarchy)))
                .map(advice -> new Objection(message(target), advice))
                .or(() -> bans.stream()
                        .filter(ban -> ban.liesBehind(target, hierarchy)
                                && mayHold(ban.name().path()))
                        .findFirst()
                        .map(ban -> new Objection(
                                "%s can reach %s, which is forbidden in this problem."
                                        .formatted(nameOf(target), ban.name().fullName()),
                                "If the object is of another class, declare it as that class.")));
    }

    /** A program that never meets a {@code TreeMap} cannot call one through {@code Map}. */
    private boolean mayHold(String type) {
        return type.equals("java/lang/String")
                || (hierarchy.lineage(type).get(0).access & Opcodes.ACC_ABSTRACT) != 0
                || typesMet.stream().anyMatch(met -> hierarchy.isSubtype(met, type));
    }

    private static String message(Target target) {
        return target.use().isConstructor()
                ? "Making or extending a %s is forbidden in this problem."
                        .formatted(LibraryName.dotted(target.declaring()))
                : "%s is forbidden in this problem.".formatted(nameOf(target));
    }

    private static String nameOf(Target target) {
        return LibraryName.dotted(target.declaring()) + "." + target.use().name();
    }

    private static Type resultOf(Use use) {
        return use.kind() == Use.Kind.FIELD ? Type.getType(use.descriptor()) : Type.getReturnType(use.descriptor());
    }
}
