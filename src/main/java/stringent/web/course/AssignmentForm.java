package stringent.web.course;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.AssignmentDraft;
import stringent.course.assignment.Rules;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.course.grade.Points;
import stringent.explain.weakness.StrictJudging;
import stringent.files.UserError;
import stringent.language.ForbiddenCalls;
import stringent.language.java.forbidden.CallSet;
import stringent.language.java.forbidden.JdkClasses;
import stringent.language.java.forbidden.RuleReader;
import stringent.store.Versions;
import stringent.submission.Help;
import stringent.web.http.Form;

/** The fields of an assignment, from a form and to it. */
public final class AssignmentForm {
    private static final int SPARE_ROWS = 3;
    private static final String USUAL_POINTS = "100";

    /**
     * One line of the list of problems; a spare one names none.
     *
     * @param sets the ids of the ticked sets of forbidden calls
     * @param names the other forbidden calls, as typed
     */
    public record Row(String label, String problem, String points, List<String> sets, String names) {
        static Row of(Task task) {
            return new Row(
                    task.label(),
                    task.problemName(),
                    Points.text(task.points()),
                    CallSet.in(task.forbidden()).stream().map(CallSet::id).toList(),
                    String.join(", ", CallSet.otherNamesIn(task.forbidden())));
        }

        public boolean hasRule() {
            return !sets.isEmpty() || !names.isBlank();
        }

        AssignmentDraft.Pick pick() {
            ForbiddenCalls rule = hasRule()
                    ? new RuleReader(JdkClasses.own()).read(String.join(",", sets) + "," + names)
                    : ForbiddenCalls.NONE;
            return new AssignmentDraft.Pick(problem, Fields.decimal(points, "The points for " + problem), rule);
        }
    }

    private AssignmentForm() {}

    /** A form that names no help level, as one left open through an upgrade, keeps {@code helpSoFar}. */
    static AssignmentDraft read(Form form, ZoneId zone, Help helpSoFar) {
        Instant opensAt = time(form, "opens", "The opening time", zone);
        Instant dueAt = time(form, "due", "The due time", zone);
        boolean exam = form.has("exam");
        Optional<Instant> closesAt = Fields.time(form, "closes", "The closing time", zone);
        Rules rules = new Rules(
                Fields.integer(form, "penalty", "The late penalty").orElse(0),
                Fields.integer(form, "late-days", "The number of late days").orElse(0),
                Fields.integer(form, "attempts", "The attempt limit").orElse(null),
                Fields.choice(form, "counting", Rules.Counting.class),
                exam,
                help(form, helpSoFar),
                form.has("strict"));
        List<AssignmentDraft.Pick> picks =
                typedRows(form).stream().map(Row::pick).toList();
        Schedule schedule = new Schedule(opensAt, dueAt, closesAt.orElse(exam ? dueAt : null));
        return new AssignmentDraft(form.text("title"), form.text("instructions"), schedule, rules, picks);
    }

    static Map<String, String> values(Assignment assignment, Instant now, ZoneId zone) {
        Schedule schedule = assignment.schedule();
        Instant closesAt = schedule.closesAt();
        Rules rules = assignment.rules();
        Map<String, String> values = new HashMap<>();
        values.put("title", assignment.title());
        values.put("instructions", assignment.instructions());
        values.put("opens", Fields.timeValue(schedule.opensAt(), zone));
        values.put("due", Fields.timeValue(schedule.dueAt(), zone));
        // Left empty, an exam's close follows its due time when that is moved. Once the exam is over the close is
        // written out, or unticking Exam would open it again for the rest of the term.
        boolean implied = rules.exam() && schedule.dueAt().equals(closesAt) && !schedule.closedAt(now);
        values.put("closes", closesAt == null || implied ? "" : Fields.timeValue(closesAt, zone));
        values.put("penalty", String.valueOf(rules.penaltyPercentPerDay()));
        values.put("lateDays", String.valueOf(rules.maxLateDays()));
        values.put("attempts", Objects.toString(rules.attemptLimit(), ""));
        values.put("counting", rules.counting().name());
        values.put("help", rules.help().name());
        return values;
    }

    /** A new assignment opens now, and is due at the end of the day a week on. */
    static Map<String, String> suggestions(Instant now, ZoneId zone, int courseLateDays) {
        Map<String, String> values = new HashMap<>();
        values.put("opens", Fields.timeValue(now, zone));
        values.put(
                "due",
                LocalDate.ofInstant(now, zone).plusWeeks(1).atTime(23, 59).toString());
        values.put("penalty", "10");
        values.put("lateDays", String.valueOf(courseLateDays));
        values.put("counting", Rules.Counting.BEST.name());
        values.put("help", Help.EVERYTHING.name());
        return values;
    }

    /** What was typed, or else what is stored, and some spare rows. */
    static List<Row> rows(Form form, @Nullable Assignment stored) {
        List<Row> rows = new ArrayList<>();
        if (form.has("problem")) {
            rows.addAll(typedRows(form));
        } else if (stored != null) {
            stored.tasks().forEach(task -> rows.add(Row.of(task)));
        }
        int wanted = Math.min(
                AssignmentDraft.MAX_PROBLEMS,
                Math.max(rows.size(), form.has("more") ? form.all("problem").size() : 0) + SPARE_ROWS);
        while (rows.size() < wanted) {
            rows.add(new Row(label(rows.size()), "", USUAL_POINTS, List.of(), ""));
        }
        return rows;
    }

    /** The titles of the problems that have no shape or no reference, for which no input can be made. */
    static List<String> beyondStrict(Assignment assignment, Versions versions) {
        return assignment.tasks().stream()
                .filter(task -> !StrictJudging.appliesTo(versions.load(task.versionId())))
                .map(Task::title)
                .toList();
    }

    private static Help help(Form form, Help soFar) {
        Help chosen = form.has("help") ? Fields.choice(form, "help", Help.class) : soFar;
        if (chosen == Help.COUNTEREXAMPLES_AND_GROWTH && chosen != soFar) {
            throw new UserError("Choose the help that students get: everything, counterexamples only, or none.");
        }
        return chosen;
    }

    private static List<Row> typedRows(Form form) {
        List<String> names = form.all("problem");
        List<String> points = form.all("points");
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < names.size() && rows.size() <= AssignmentDraft.MAX_PROBLEMS; i++) {
            if (!names.get(i).isBlank()) {
                rows.add(new Row(
                        label(rows.size()),
                        names.get(i),
                        i < points.size() ? points.get(i) : "",
                        form.all("forbidden-sets-" + i),
                        form.text("forbidden-names-" + i)));
            }
        }
        return rows;
    }

    private static String label(int position) {
        return String.valueOf((char) ('A' + position));
    }

    private static Instant time(Form form, String name, String label, ZoneId zone) {
        return Fields.time(form, name, label, zone).orElseThrow(() -> new UserError(label + " cannot be empty."));
    }
}
