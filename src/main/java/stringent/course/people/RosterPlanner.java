package stringent.course.people;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.account.User;
import stringent.course.CourseRole;
import stringent.course.Differences;
import stringent.course.Member;
import stringent.roster.Notice;
import stringent.roster.Person;
import stringent.roster.Roster;

/**
 * Compares a roster with a course's people.
 *
 * <p>A row is the member with its username. Failing that it is the one student with its student id or address whom no
 * other row names, so that a second export with other columns, or a student who joined by code, makes no second
 * account. An empty cell never erases what the course knows, and a guessed id never replaces one.
 *
 * <p>Someone who joined by code may have chosen the username that the roster gives to a classmate. They show by another
 * name and by an address that is in another row, and are that row's person.
 */
final class RosterPlanner {
    private final Roster roster;
    private final List<Member> members;
    private final Map<String, User> accounts;
    private final Map<String, Member> byUsername = new HashMap<>();
    private final Map<String, Member> namesakes = new HashMap<>();
    private final Map<String, List<Member>> byStudentId;
    private final Map<String, List<Member>> byBareId;
    private final Map<String, List<Member>> byEmail;

    private final Map<Long, Integer> rowOfMember = new HashMap<>();
    private final List<RosterPlan.Added> added = new ArrayList<>();
    private final List<RosterPlan.Changed> changed = new ArrayList<>();
    private final List<Notice> notices;
    private int unchanged;

    RosterPlanner(Roster roster, List<Member> members, Map<String, User> accounts) {
        this.roster = roster;
        this.members = members;
        this.accounts = accounts;
        this.notices = new ArrayList<>(roster.notices());
        Map<String, Person> rows = roster.people().stream().collect(Collectors.toMap(Person::username, row -> row));
        Set<String> addresses = roster.people().stream().map(Person::email).collect(Collectors.toSet());
        for (Member member : members) {
            Person row = rows.get(member.username());
            if (row != null) {
                (isNamesake(member, row, addresses) ? namesakes : byUsername).put(member.username(), member);
            }
        }
        List<Member> unnamed = members.stream()
                .filter(member -> member.role() == CourseRole.STUDENT && !byUsername.containsKey(member.username()))
                .toList();
        this.byStudentId = unnamed.stream().collect(Collectors.groupingBy(Member::studentId));
        this.byBareId = unnamed.stream().collect(Collectors.groupingBy(member -> Person.bareId(member.studentId())));
        this.byEmail = unnamed.stream()
                .collect(Collectors.groupingBy(member -> member.email().toLowerCase(Locale.ROOT)));
    }

    RosterPlan plan() {
        for (Person person : roster.people()) {
            memberFor(person).ifPresentOrElse(member -> compare(person, member), () -> add(person));
        }
        notices.sort(Comparator.comparingInt(Notice::row));
        List<Member> missing = members.stream()
                .filter(member -> member.enrolledStudent() && !rowOfMember.containsKey(member.accountId()))
                .toList();
        return new RosterPlan(added, changed, unchanged, notices, missing);
    }

    private Optional<Member> memberFor(Person person) {
        return Optional.ofNullable(byUsername.get(person.username()))
                .or(() -> withId(person))
                .or(() -> theOnly(byEmail, person.email()));
    }

    /** An id that is a guess, or is the same only without its zeros, does not outweigh another address or name. */
    private Optional<Member> withId(Person person) {
        Optional<Member> exact = theOnly(byStudentId, person.studentId());
        if (exact.isPresent() && !roster.idsGuessed()) {
            return exact;
        }
        return exact.or(() -> theOnly(byBareId, Person.bareId(person.studentId())))
                .filter(member -> (person.email().isEmpty() || member.email().isEmpty())
                        ? !conflict(member.name(), person.name())
                        : !conflict(member.email(), person.email()));
    }

    private void add(Person person) {
        Member namesake = namesakes.get(person.username());
        if (namesake != null) {
            note(
                    person,
                    Notice.Kind.PROBLEM,
                    "The username " + person.username() + " belongs to " + namesake.name()
                            + ", whose address is in another row. Give this row another username.");
            return;
        }
        User account = accounts.get(person.username());
        if (account != null && account.isAdmin()) {
            note(person, Notice.Kind.PROBLEM, person.username() + " is an admin of the site, and cannot be a student.");
            return;
        }
        if (account != null && account.disabled()) {
            note(
                    person,
                    Notice.Kind.REMARK,
                    "The account " + person.username() + " is disabled; an admin can enable it.");
        } else if (account != null && conflict(account.email(), person.email())) {
            note(
                    person,
                    Notice.Kind.REMARK,
                    "The account " + person.username() + " exists, in the name of " + account.name()
                            + " and with another address. Check that it is the same person.");
        }
        added.add(new RosterPlan.Added(person, account));
    }

    private void compare(Person person, Member before) {
        Integer earlierRow = rowOfMember.putIfAbsent(before.accountId(), person.row());
        if (earlierRow != null) {
            note(person, Notice.Kind.DUPLICATE, "This is " + before.username() + ", as row " + earlierRow + " is.");
            return;
        }
        if (before.role() != CourseRole.STUDENT) {
            note(person, Notice.Kind.SKIPPED, before.username() + " is on the course's staff.");
            return;
        }
        if (!before.username().equals(person.username())) {
            note(person, Notice.Kind.REMARK, "Taken to be " + before.username() + ", who has the same id or address.");
        }
        Member after = updated(
                before,
                new Person(
                        person.row(),
                        person.username(),
                        person.name(),
                        person.email(),
                        idToKeep(person, before.studentId()),
                        person.section()));
        if (after.equals(before)) {
            unchanged++;
        } else {
            changed.add(new RosterPlan.Changed(person.row(), after, difference(before, after)));
        }
    }

    private String idToKeep(Person person, String known) {
        String given = person.studentId();
        if (known.isEmpty() || given.isEmpty()) {
            return given;
        }
        if (Person.bareId(given).equals(Person.bareId(known))) {
            return known.startsWith("0") && known.endsWith(given) ? known : given;
        }
        if (roster.idsGuessed()) {
            note(
                    person,
                    Notice.Kind.REMARK,
                    "The student id stays %s. To make it %s, give that column the heading \"student id\"."
                            .formatted(known, given));
            return known;
        }
        return given;
    }

    /** The enrolled student that a member is once the row's details are taken over. */
    static Member updated(Member member, Person person) {
        return new Member(
                member.accountId(),
                member.username(),
                orElse(person.name(), member.name()),
                orElse(person.email(), member.email()),
                CourseRole.STUDENT,
                false,
                orElse(person.section(), member.section()),
                orElse(person.studentId(), member.studentId()));
    }

    private static String difference(Member before, Member after) {
        Differences differences = before.dropped() ? new Differences().add("enrolled again") : new Differences();
        return differences
                .add("name", before.name(), after.name())
                .add("address", before.email(), after.email())
                .add("section", before.section(), after.section())
                .add("student id", before.studentId(), after.studentId())
                .toString();
    }

    private void note(Person person, Notice.Kind kind, String message) {
        notices.add(new Notice(person.row(), kind, message));
    }

    private static Optional<Member> theOnly(Map<String, List<Member>> index, String key) {
        List<Member> found = index.getOrDefault(key, List.of());
        return !key.isEmpty() && found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static boolean isNamesake(Member member, Person row, Set<String> listedAddresses) {
        return conflict(member.name(), row.name())
                && conflict(member.email(), row.email())
                && listedAddresses.contains(member.email().toLowerCase(Locale.ROOT))
                && (member.studentId().isEmpty() || !member.studentId().equals(row.studentId()));
    }

    private static boolean conflict(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equalsIgnoreCase(other);
    }

    private static String orElse(String given, String known) {
        return given.isEmpty() ? known : given;
    }
}
