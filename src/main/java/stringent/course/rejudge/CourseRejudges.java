package stringent.course.rejudge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.course.AuditLog;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Member;
import stringent.course.Membership;
import stringent.course.assignment.Assignments;
import stringent.course.grade.GradeChange;
import stringent.course.grade.Gradebook;
import stringent.course.grade.Grades;
import stringent.course.grade.Points;
import stringent.database.Database;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.judge.Verdict;
import stringent.submission.Rejudge;
import stringent.submission.Rejudges;
import stringent.submission.Submission;

/** A course's rejudges. Its instructors start them, see what they would change, and apply or discard them. */
public final class CourseRejudges {
    private final Database database;
    private final Courses courses;
    private final Assignments assignments;
    private final Grades grades;
    private final AuditLog audit;
    private final Rejudges rejudges;
    private final RejudgeScopes scopes;

    public CourseRejudges(
            Database database,
            Courses courses,
            Assignments assignments,
            Grades grades,
            AuditLog audit,
            Rejudges rejudges,
            RejudgeScopes scopes) {
        this.database = database;
        this.courses = courses;
        this.assignments = assignments;
        this.grades = grades;
        this.audit = audit;
        this.rejudges = rejudges;
        this.scopes = scopes;
    }

    public RejudgeScopes scopes() {
        return scopes;
    }

    /** Starts judging aside, and returns the rejudge's id. */
    public long start(Membership instructor, RejudgeScope scope, RejudgeChoices choices) {
        return courses.changeAndGet(instructor, CourseRole.INSTRUCTOR, handle -> {
            Map<Long, RejudgeScope.Part> parts = new HashMap<>();
            List<Submission> chosen = new ArrayList<>();
            for (RejudgeScope.Part part : scope.parts()) {
                parts.put(part.problem().id(), part);
                scopes.submissionsOf(scope, part).stream()
                        .filter(submission -> choices.takes(part, submission))
                        .forEach(chosen::add);
            }
            Function<Submission, RejudgeScope.Part> partOf =
                    submission -> Objects.requireNonNull(parts.get(submission.problemId()));
            String description = choices.describe(scope);
            long id = rejudges.start(
                    instructor.user(),
                    instructor.course().id(),
                    description,
                    chosen,
                    submission -> choices.version(partOf.apply(submission)),
                    submission -> choices.rule(partOf.apply(submission), submission));
            for (RejudgeScope.Part part : scope.parts()) {
                if (choices.newestVersion() && part.hasNewerVersion() && scope.submission() == null) {
                    handle.execute(
                            "insert into rejudge_pins (rejudge_id, task_id, version_id) values (?, ?, ?)",
                            id,
                            part.task().id(),
                            part.problem().versionId());
                }
            }
            audit.record(instructor, "Started rejudge " + id + ": " + description + ".");
            return id;
        });
    }

    /** Newest first. */
    public List<Rejudge> list(Membership instructor) {
        return rejudges.of(instructor.require(CourseRole.INSTRUCTOR).course().id());
    }

    public Rejudge get(Membership instructor, long id) {
        Long courseId = instructor.require(CourseRole.INSTRUCTOR).course().id();
        return rejudges.find(id)
                .filter(rejudge -> courseId.equals(rejudge.courseId()))
                .orElseThrow(() -> new NotFound("This course has no such rejudge."));
    }

    public RejudgeReport report(Membership instructor, long id) {
        Rejudge rejudge = get(instructor, id);
        Gradebook book = grades.book(instructor);
        List<Rejudge.Item> items = rejudges.items(id);
        List<RejudgeReport.ResultChange> changed = items.stream()
                .filter(Rejudge.Item::changes)
                .map(item ->
                        new RejudgeReport.ResultChange(nameOf(book.members().get(item.userId())), item))
                .toList();
        return new RejudgeReport(
                rejudge,
                rejudge.state() == Rejudge.State.OPEN ? RejudgeReport.gradeChangesBy(items, book.graded()) : List.of(),
                changed,
                items.stream().filter(item -> item.newVerdict() == Verdict.JE).count(),
                moves(id));
    }

    /** Makes the new results current and logs each grade that changes, all or nothing. Returns how many did. */
    public int apply(Membership instructor, long id) {
        RejudgeReport report = report(instructor, id);
        if (report.rejudge().judged() < report.rejudge().total()) {
            throw new UserError("This rejudge has not finished.");
        }
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            rejudges.apply(instructor.user(), id);
            // Applying has noted which results it replaces, and a refusal takes it back.
            refuseIfOvertaken(handle, id);
            audit.record(
                    instructor,
                    "Applied rejudge " + id + ": " + report.rejudge().description() + ".");
            for (GradeChange change : report.gradeChanges()) {
                audit.record(
                        instructor,
                        change.student(),
                        "Rejudge %d changed the grade for %s from %s to %s."
                                .formatted(
                                        id,
                                        change.assignment().title(),
                                        Points.text(change.before()),
                                        Points.text(change.after())));
            }
            moves(id).forEach(move -> assignments.repin(instructor, move.taskId(), move.versionId()));
        });
        return report.gradeChanges().size();
    }

    public void discard(Membership instructor, long id) {
        Rejudge rejudge = get(instructor, id);
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            rejudges.discard(instructor.user(), id);
            audit.record(instructor, "Discarded rejudge " + id + ": " + rejudge.description() + ".");
        });
    }

    /** Two rejudges can be open at once, and the earlier must not put back results by a version or rule since given up. */
    private static void refuseIfOvertaken(Handle handle, long id) {
        handle.select("""
                        select later.rejudge_id from rejudge_items mine
                        join results later on later.id = mine.replaced_result_id
                        join rejudge_items theirs on theirs.rejudge_id = later.rejudge_id and theirs.submission_id = mine.submission_id
                        where mine.rejudge_id = ? and later.rejudge_id > mine.rejudge_id
                          and (later.version_id <> mine.version_id or theirs.forbidden <> mine.forbidden
                               or theirs.strict <> mine.strict) limit 1""", id).mapTo(long.class).findOne().ifPresent(later -> {
            throw new UserError(
                    "Rejudge " + later
                            + " began later, used another version of the problem or another rule, and has been applied. This one would undo it, so discard it and start a new one.");
        });
    }

    /** Not for a problem that has since been taken out, or been pinned to a version newer still. */
    private List<RejudgeReport.Move> moves(long id) {
        return database.read(
                handle -> handle.select("""
                        select t.id as task_id, v.title, v.id as version_id, v.number as version_number,
                               (select count(*) from submissions s
                                where s.assignment_id = t.assignment_id and s.problem_id = t.problem_id
                                and s.version_id <> v.id and not exists (select 1 from rejudge_items i
                                    where i.rejudge_id = p.rejudge_id and i.submission_id = s.id)) as stragglers
                        from rejudge_pins p join tasks t on t.id = p.task_id
                        join problem_versions v on v.id = p.version_id
                        where p.rejudge_id = ? and not t.removed and t.version_id <= v.id order by t.place""", id).mapTo(RejudgeReport.Move.class).list());
    }

    private static String nameOf(@Nullable Member member) {
        return member == null ? "Not in the course" : member.name();
    }
}
