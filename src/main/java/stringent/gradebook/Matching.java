package stringent.gradebook;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.roster.Person;
import stringent.roster.Roster;

/**
 * Which student each row of an LMS export stands for. Names are never used: two students can share one.
 *
 * @param strangers in the file, but not students of the course
 * @param absent students of the course who are not in the file
 */
public record Matching(Map<Integer, Member> byRow, List<Person> strangers, List<Member> absent) {

    static Matching of(Roster export, List<Member> students) {
        List<Person> people = Stream.concat(export.people().stream(), export.repeats().stream())
                .toList();
        Map<Integer, Member> byRow = new HashMap<>();
        for (Function<Person, @Nullable Member> clue : cluesSurestFirst(students, export.idsGuessed())) {
            // A surer clue has placed these, and a weaker one must not give their grades to a second person.
            Set<Member> placed = new HashSet<>(byRow.values());
            for (Person person : people) {
                Member student = clue.apply(person);
                if (student != null
                        && !placed.contains(student)
                        && !(export.idsGuessed() ? seemsSomeoneElse(person, student) : contradicts(person, student))) {
                    byRow.putIfAbsent(person.row(), student);
                }
            }
        }
        Set<Member> found = new HashSet<>(byRow.values());
        return new Matching(
                byRow,
                people.stream()
                        .filter(person -> !byRow.containsKey(person.row()))
                        .toList(),
                students.stream().filter(student -> !found.contains(student)).toList());
    }

    /** The address comes before the username, which a student who joined by code has made up. */
    private static List<Function<Person, @Nullable Member>> cluesSurestFirst(
            List<Member> students, boolean idsGuessed) {
        Map<String, Member> byId = unique(students, Member::studentId);
        Map<String, Member> byBareId = unique(students, student -> Person.bareId(student.studentId()));
        Map<String, Member> byBoth = unique(students, student -> student.username() + " " + student.email());
        Map<String, Member> byEmail = unique(students, Member::email);
        Map<String, Member> byUsername = unique(students, Member::username);
        List<Function<Person, @Nullable Member>> ids = List.of(
                person -> byId.get(lower(person.studentId())),
                person -> byBareId.get(Person.bareId(person.studentId())));
        List<Function<Person, @Nullable Member>> others = List.of(
                person -> byBoth.get(person.username() + " " + person.email()),
                person -> byEmail.get(person.email()),
                person -> byUsername.get(person.username()),
                person -> byUsername.get(person.email()),
                person -> byUsername.get(lower(person.studentId())));
        // A bare "ID" may be another system's number, and by chance a classmate's student id or username.
        return (idsGuessed
                        ? Stream.concat(others.stream(), ids.stream())
                        : Stream.concat(ids.stream(), others.stream()))
                .toList();
    }

    /** For a file whose ids are a guess, and so outweigh no address, login or name. */
    private static boolean seemsSomeoneElse(Person person, Member student) {
        boolean hasLogin = !person.username().equals(lower(person.studentId()));
        if (hasLogin && person.username().equals(student.username()) && !contradicts(person, student)) {
            return false;
        }
        if (!person.email().isEmpty() && !student.email().isEmpty()) {
            return !person.email().equalsIgnoreCase(student.email());
        }
        if (contradicts(person, student)) {
            return true;
        }
        if (person.name().isEmpty() || student.name().equals(student.username())) {
            return hasLogin
                    && !List.of(lower(person.studentId()), person.email()).contains(student.username());
        }
        // Names never make a match, but two that share no word can break one.
        return Collections.disjoint(words(person.name()), words(student.name()));
    }

    private static List<String> words(String name) {
        return List.of(lower(name).split("[\\s,]+", -1));
    }

    /** Two different student ids are two people, whatever else they share. */
    private static boolean contradicts(Person person, Member student) {
        String one = Person.bareId(person.studentId());
        String other = Person.bareId(student.studentId());
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }

    /** A value that two students share identifies neither. */
    private static Map<String, Member> unique(List<Member> students, Function<Member, String> key) {
        Map<String, Member> unique = new HashMap<>();
        students.stream()
                .collect(Collectors.groupingBy(key.andThen(Matching::lower)))
                .forEach((value, holders) -> {
                    if (!value.isEmpty() && holders.size() == 1) {
                        unique.put(value, holders.get(0));
                    }
                });
        return unique;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
