package stringent.course.assignment;

import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import stringent.course.Course;
import stringent.course.Differences;
import stringent.language.ForbiddenCalls;

/** An assignment's terms, and the changes to them, in words for the audit log. */
final class AssignmentChanges {
    private AssignmentChanges() {}

    static Differences between(Course course, Assignment before, Assignment after) {
        Differences differences = new Differences().add("title", before.title(), after.title());
        for (Term term : Term.values()) {
            differences.add(term.label, term.of(course, before), term.of(course, after));
        }
        for (Task task : after.tasks()) {
            ForbiddenCalls earlier = before.task(task.id()).map(Task::forbidden).orElse(ForbiddenCalls.NONE);
            differences.add(ruleLabel(task), quoted(earlier), quoted(task.forbidden()));
        }
        return before.instructions().equals(after.instructions()) ? differences : differences.add("new instructions");
    }

    static Differences terms(Course course, Assignment assignment) {
        Differences terms = new Differences();
        for (Term term : Term.values()) {
            terms.add(term.label + " " + term.of(course, assignment));
        }
        assignment.tasks().stream()
                .filter(task -> !task.forbidden().isEmpty())
                .forEach(task -> terms.add(ruleLabel(task) + " " + quoted(task.forbidden())));
        return terms;
    }

    private static String ruleLabel(Task task) {
        return "forbidden calls in " + task.problemName();
    }

    private static String quoted(ForbiddenCalls rule) {
        return rule.isEmpty() ? "" : "\"" + rule.text() + "\"";
    }

    private enum Term {
        PROBLEMS("problems"),
        OPENS("opening time"),
        DUE("due time"),
        CLOSES("closing time"),
        PENALTY("daily penalty"),
        LATE_DAYS("late days"),
        ATTEMPTS("attempt limit"),
        COUNTING("counted submission"),
        EXAM("exam setting"),
        HELP("help"),
        STRICT("strict judging");

        private final String label;

        Term(String label) {
            this.label = label;
        }

        String of(Course course, Assignment assignment) {
            Rules rules = assignment.rules();
            Instant closesAt = assignment.schedule().closesAt();
            return switch (this) {
                case PROBLEMS ->
                    assignment.tasks().stream()
                            .map(task -> task.problemName() + " ("
                                    + task.points().stripTrailingZeros().toPlainString() + ")")
                            .collect(Collectors.joining(", "));
                case OPENS -> course.time(assignment.schedule().opensAt());
                case DUE -> course.time(assignment.schedule().dueAt());
                case CLOSES -> closesAt == null ? "none" : course.time(closesAt);
                case PENALTY -> rules.penaltyPercentPerDay() + "%";
                case LATE_DAYS -> String.valueOf(rules.maxLateDays());
                case ATTEMPTS -> Objects.toString(rules.attemptLimit(), "none");
                case COUNTING -> rules.counting().name().toLowerCase(Locale.ROOT);
                case EXAM -> rules.exam() ? "on" : "off";
                case HELP -> rules.help().words().toLowerCase(Locale.ROOT);
                case STRICT -> rules.strict() ? "on" : "off";
            };
        }
    }
}
