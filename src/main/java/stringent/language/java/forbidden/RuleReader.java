package stringent.language.java.forbidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import stringent.files.Typos;
import stringent.files.UserError;
import stringent.language.ForbiddenCalls;

/** Makes a rule of what an instructor typed. A name that the JDK lacks would forbid nothing, so it is refused. */
public final class RuleReader {
    private static final int MOST_NAMES = 100;
    private static final int LONGEST_NAME = 200;

    /** Where a class is looked for if its package is left out, in this order. */
    private static final List<String> USUAL_PACKAGES = List.of(
            "java.lang",
            "java.util",
            "java.util.regex",
            "java.util.stream",
            "java.util.function",
            "java.util.concurrent",
            "java.math",
            "java.io",
            "java.text");

    /** Whose members are suggested for a single word. */
    private static final List<String> USUAL_OWNERS = List.of(
            "java.lang.String", "java.lang.StringBuilder", "java.util.Arrays", "java.util.Collections", "java.util");

    private final JdkClasses jdk;

    public RuleReader(JdkClasses jdk) {
        this.jdk = jdk;
    }

    /**
     * Reads sets, packages, classes and methods, with commas, semicolons or spaces between them.
     *
     * @throws UserError for the first that does not exist, with what may have been meant
     */
    public ForbiddenCalls read(String typed) {
        String plain = typed.replaceAll("\\(\\s*\\)|[\\p{javaIdentifierIgnorable}`\"'“”‘’]", "");
        if (plain.contains("(")) {
            throw new UserError("Name a forbidden method without its parameters, as in String.indexOf."
                    + " The rule covers all of its overloads.");
        }
        List<String> names = Arrays.stream(plain.split("(?U)[\\s,;，；、]+"))
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.size() > MOST_NAMES || names.stream().anyMatch(name -> name.length() > LONGEST_NAME)) {
            throw new UserError(
                    "A rule takes up to %d names of up to %d characters each.".formatted(MOST_NAMES, LONGEST_NAME));
        }
        return new ForbiddenCalls(names.stream().map(this::fullName).toList());
    }

    private String fullName(String typed) {
        String name = typed.replaceAll("::|[#$]", ".").replaceFirst("\\.\\*?$", "");
        return CallSet.named(name)
                .map(CallSet::id)
                .or(() -> firstThatExists(Stream.concat(Stream.of(name), inUsualPackages(name))))
                .orElseThrow(() -> new UserError(suggestion(name)
                        .map(meant ->
                                "Java's library has no \"%s\" to forbid. Did you mean %s?".formatted(typed, meant))
                        .orElse(("Java's library has no \"%s\" to forbid. Name a method, class or package, such as"
                                        + " String.indexOf, TreeMap or java.util.regex, or one of the sets search,"
                                        + " sorting and hashCode.")
                                .formatted(typed))));
    }

    private Optional<String> firstThatExists(Stream<String> fullNames) {
        return fullNames
                .filter(SourceVersion::isName)
                .flatMap(full -> LibraryName.find(full, jdk).stream())
                .map(LibraryName::fullName)
                .findFirst();
    }

    /** Only for a class: {@code regex} might be meant as a set. */
    private static Stream<String> inUsualPackages(String name) {
        return startsAsClass(name) ? USUAL_PACKAGES.stream().map(usual -> usual + "." + name) : Stream.empty();
    }

    /** Tries the last part as a method of the class before it, and then the whole as a class, a package or a set. */
    private Optional<String> suggestion(String name) {
        int dot = name.lastIndexOf('.');
        String last = name.substring(dot + 1);
        if (dot < 0) {
            return nearestSet(name)
                    .or(() -> firstThatExists(USUAL_OWNERS.stream().map(usual -> usual + "." + name)))
                    .or(() -> nearestClass(name))
                    .or(() -> nearestMethod("java.lang.String", name));
        }
        return nearestClass(name.substring(0, dot))
                .flatMap(type -> nearestMethod(type, last))
                .or(() -> nearestPackage(name).filter(unused -> !startsAsClass(last)))
                .or(() -> nearestClass(name));
    }

    private static Optional<String> nearestSet(String name) {
        List<String> ids = Arrays.stream(CallSet.values()).map(CallSet::id).toList();
        return nearest(name, ids)
                .or(() -> ids.stream()
                        .filter(id -> !name.isEmpty() && id.startsWith(name))
                        .findFirst());
    }

    private Optional<String> nearestMethod(String type, String method) {
        return LibraryName.publicClass(type, jdk)
                .flatMap(found ->
                        nearest(method, LibraryName.methodsOf(found, jdk).toList()))
                .map(meant -> type + "." + meant);
    }

    /** In the package named, or one spelt nearly so, and then in the usual ones. */
    private Optional<String> nearestClass(String name) {
        int dot = name.lastIndexOf('.');
        List<String> packages = new ArrayList<>(USUAL_PACKAGES);
        nearestPackage(name.substring(0, Math.max(0, dot))).ifPresent(named -> packages.add(0, named));
        Map<String, String> fullNames = packages.stream()
                .flatMap(each -> jdk.classesIn(each.replace('.', '/')).stream().map(simple -> each + "." + simple))
                .filter(full -> LibraryName.publicClass(full, jdk).isPresent())
                .collect(Collectors.toMap(
                        full -> full.substring(full.lastIndexOf('.') + 1), full -> full, (first, later) -> first));
        return nearest(name.substring(dot + 1), fullNames.keySet()).map(fullNames::get);
    }

    private Optional<String> nearestPackage(String name) {
        return nearest(name, jdk.packages().stream().map(LibraryName::dotted).toList());
    }

    private static boolean startsAsClass(String word) {
        return !word.isEmpty() && Character.isUpperCase(word.charAt(0));
    }

    private static Optional<String> nearest(String typed, Collection<String> known) {
        Map<String, String> byLowerCase = known.stream()
                .collect(
                        Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name, (first, later) -> first));
        return Typos.nearMiss(typed.toLowerCase(Locale.ROOT), byLowerCase.keySet())
                .map(byLowerCase::get);
    }
}
