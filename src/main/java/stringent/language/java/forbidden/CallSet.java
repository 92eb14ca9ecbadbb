package stringent.language.java.forbidden;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stringent.language.ForbiddenCalls;

/** The ready-made sets. Programs read their input with {@code split} and {@code Scanner}, so no set touches those. */
public enum CallSet {
    SEARCH(
            "search",
            "Library search and regular expressions",
            "indexOf and lastIndexOf of a String, StringBuilder or StringBuffer; contains, matches, replaceAll,"
                    + " replaceFirst and the replace of substrings in a String; Collections.indexOfSubList and"
                    + " lastIndexOfSubList; java.util.regex. This set does not cover split or Scanner.",
            "Library search and regular expressions are forbidden here. Write the search yourself.",
            """
            java.lang.String.indexOf java.lang.String.lastIndexOf java.lang.String.contains java.lang.String.matches
            java.lang.String.replace(Ljava/lang/CharSequence; java.lang.String.replaceAll java.lang.String.replaceFirst
            java.lang.StringBuilder.indexOf java.lang.StringBuilder.lastIndexOf
            java.lang.StringBuffer.indexOf java.lang.StringBuffer.lastIndexOf
            java.util.Collections.indexOfSubList java.util.Collections.lastIndexOfSubList
            java.util.regex java.nio.file.PathMatcher"""),
    SORTING(
            "sorting",
            "Library sorting",
            "Arrays.sort and parallelSort, Collections.sort, the sort of a List, and the sorted of a stream.",
            "Library sorting is forbidden here. Write the sort yourself.",
            """
            java.util.Arrays.sort java.util.Arrays.parallelSort java.util.Collections.sort java.util.List.sort
            java.util.stream.Stream.sorted java.util.stream.IntStream.sorted java.util.stream.LongStream.sorted
            java.util.stream.DoubleStream.sorted"""),
    HASH_CODE(
            "hashCode",
            "Library hash codes",
            "Any hashCode() that you did not write, Objects.hash and hashCode, Arrays.hashCode and deepHashCode."
                    + " This set does not cover HashMap or HashSet.",
            "The library's hash codes are forbidden here. Work the hash out yourself.",
            """
            java.lang.Object.hashCode java.util.Objects.hash java.util.Objects.hashCode java.util.Arrays.hashCode
            java.util.Arrays.deepHashCode""");

    private final String id;
    private final String title;
    private final String description;
    private final String advice;
    private final String members;

    CallSet(String id, String title, String description, String advice, String members) {
        this.id = id;
        this.title = title;
        this.description = description;
        this.advice = advice;
        this.members = members;
    }

    /** The sets that a rule names. */
    public static List<CallSet> in(ForbiddenCalls rule) {
        return Arrays.stream(values())
                .filter(set -> rule.names().contains(set.id))
                .toList();
    }

    /** The rest of a rule: its packages, classes and methods. */
    public static List<String> otherNamesIn(ForbiddenCalls rule) {
        return rule.names().stream().filter(name -> named(name).isEmpty()).toList();
    }

    static Optional<CallSet> named(String name) {
        return Arrays.stream(values())
                .filter(set -> set.id.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Its name in a rule. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    String advice() {
        return advice;
    }

    /** A method may be followed by the start of a descriptor, which leaves its other overloads free. */
    List<String> members() {
        return List.of(members.split("\\s+"));
    }
}
