package stringent.course.assignment;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;
import stringent.account.User;
import stringent.course.AuditLog;
import stringent.course.CourseDetails;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Membership;
import stringent.database.Database;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.store.ProblemVersion;
import stringent.store.Problems;
import stringent.store.StoredProblem;
import stringent.store.Versions;

/** Sets, changes and finds a course's assignments. */
public final class Assignments {
    /** A problem as set in a course. */
    public record Use(long courseId, long assignmentId, long taskId, long versionId) {}

    private final Database database;
    private final Clock clock;
    private final Courses courses;
    private final Problems problems;
    private final Versions versions;
    private final AuditLog audit;
    private final Function<User, Set<Long>> stillToHandIn;

    public Assignments(
            Database database,
            Clock clock,
            Courses courses,
            Problems problems,
            Versions versions,
            AuditLog audit,
            Function<User, Set<Long>> stillToHandIn) {
        this.database = database;
        this.clock = clock;
        this.courses = courses;
        this.problems = problems;
        this.versions = versions;
        this.audit = audit;
        this.stillToHandIn = stillToHandIn;
    }

    /** In order of due time, those not yet open included, with no regard to who asks. */
    public List<Assignment> ofCourse(long courseId) {
        return database.read(handle -> AssignmentRows.ofCourse(handle, courseId));
    }

    /** In order of due time. To a student, one that has not opened shows its title, times and rules and no more. */
    public List<Assignment> list(Membership viewer) {
        return ofCourse(viewer.course().id()).stream()
                .map(assignment -> isShownTo(viewer, assignment) ? assignment : assignment.sealed())
                .toList();
    }

    /** For a student, an assignment exists only once it has opened. */
    public Assignment get(Membership viewer, long assignmentId) {
        return find(viewer.course().id(), assignmentId)
                .filter(assignment -> isShownTo(viewer, assignment))
                .orElseThrow(() -> new NotFound("This course has no such assignment, or it has not opened yet."));
    }

    /**
     * The problems that this user may assign or fork: their own, those set in a course they teach, and the shared ones
     * but for any that they have still to hand in as a student.
     */
    public List<StoredProblem> assignableBy(User user) {
        Set<Long> inUse = problemsTaughtBy(user);
        Set<Long> ownHomework = stillToHandIn.apply(user);
        return problems.all().stream()
                .filter(problem -> user.isAdmin()
                        || (problem.shared() && !ownHomework.contains(problem.id()))
                        || problem.isAuthoredBy(user.id())
                        || inUse.contains(problem.id()))
                .toList();
    }

    /** Where a problem is set in courses that are not archived, with no regard to who asks. */
    public List<Use> usesOf(long problemId) {
        return database.read(
                handle -> handle.select("""
                        select a.course_id, t.assignment_id, t.id as task_id, t.version_id from tasks t
                        join assignments a on a.id = t.assignment_id
                        join courses c on c.id = a.course_id
                        where t.problem_id = ? and not t.removed and not c.archived order by t.id""", problemId).mapTo(Use.class).list());
    }

    /** Pins each problem at its current version. */
    public Assignment create(Membership instructor, AssignmentDraft draft) {
        List<StoredProblem> assignable = assignableBy(instructor.user());
        return courses.changeAndGet(instructor, CourseRole.INSTRUCTOR, handle -> {
            long id = AssignmentRows.insert(
                    handle,
                    instructor.course().id(),
                    draft.title(),
                    draft.instructions(),
                    draft.schedule(),
                    draft.rules());
            storeTasks(handle, id, draft, assignable);
            Assignment created = get(instructor, id);
            audit.record(
                    instructor,
                    "Set " + created.title() + ": " + AssignmentChanges.terms(instructor.course(), created) + ".");
            return created;
        });
    }

    /** Problems that stay keep their versions. One that is taken out and later put back has its submissions again. */
    public Assignment update(Membership instructor, long assignmentId, AssignmentDraft draft) {
        List<StoredProblem> assignable = assignableBy(instructor.user());
        return courses.changeAndGet(instructor, CourseRole.INSTRUCTOR, handle -> {
            Assignment before = get(instructor, assignmentId);
            AssignmentRows.update(handle, assignmentId, draft);
            AssignmentRows.removeTasks(handle, assignmentId);
            storeTasks(handle, assignmentId, draft, assignable);
            Assignment after = get(instructor, assignmentId);
            AssignmentChanges.between(instructor.course(), before, after)
                    .sentence("Changed " + before.title())
                    .ifPresent(sentence -> audit.record(instructor, sentence));
            return after;
        });
    }

    /** Has new submissions judged by another version of the problem. Earlier results stand until they are rejudged. */
    public void repin(Membership instructor, long taskId, long versionId) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            Assignment assignment = withTask(instructor, taskId);
            Task task = assignment.task(taskId).orElseThrow();
            ProblemVersion before = versions.get(task.versionId());
            ProblemVersion after = versions.get(versionId);
            if (after.problemId() != before.problemId()) {
                throw new NotFound("That is not a version of " + task.problemName() + ".");
            }
            if (after.id() != before.id()) {
                handle.execute("update tasks set version_id = ? where id = ?", versionId, taskId);
                audit.record(
                        instructor,
                        "Moved " + task.problemName() + " in " + assignment.title() + " from version " + before.number()
                                + " to version " + after.number() + ".");
            }
        });
    }

    /** Refused once a student has submitted to it, or has an adjustment for it. */
    public void delete(Membership instructor, long assignmentId) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            Assignment assignment = get(instructor, assignmentId);
            // Marking it first takes the lock that a submission needs, so none can slip in after the check.
            handle.execute("update assignments set removed = true where id = ?", assignmentId);
            boolean inUse = handle.select("""
                            select 1 from submissions s join memberships m on m.user_id = s.user_id
                            where s.assignment_id = ? and m.course_id = ? and m.role = 'STUDENT' limit 1""", assignmentId, assignment.courseId())
                    .mapTo(int.class)
                    .findOne()
                    .isPresent();
            if (inUse) {
                throw new UserError("Students have submitted to " + assignment.title()
                        + ", so it cannot be deleted. To make it count for nothing, set its points to 0.");
            }
            if (AssignmentRows.hasAdjustments(handle, assignmentId)) {
                throw new UserError("Grades for " + assignment.title()
                        + " have been adjusted, and those points would be lost. Remove the adjustments first.");
            }
            AssignmentRows.removeTasks(handle, assignmentId);
            audit.record(instructor, "Deleted " + assignment.title() + ".");
        });
    }

    /**
     * Makes a new course with this one's assignments, at the same versions and times of day, some calendar days later.
     * People, work and announcements stay behind.
     */
    public Membership copyCourse(Membership instructor, CourseDetails details, long daysLater) {
        instructor.require(CourseRole.INSTRUCTOR);
        return database.transaction(handle -> {
            Membership copy = courses.create(instructor.user(), details);
            for (Assignment old : ofCourse(instructor.course().id())) {
                Schedule schedule =
                        old.schedule().plusDays(daysLater, instructor.course().zone());
                long id = AssignmentRows.insert(
                        handle, copy.course().id(), old.title(), old.instructions(), schedule, old.rules());
                old.tasks()
                        .forEach(task -> AssignmentRows.insertTask(
                                handle, id, task.position(), task.versionId(), task.points(), task.forbidden()));
            }
            audit.record(
                    copy, "Copied the assignments of " + instructor.course().title() + ".");
            return copy;
        });
    }

    private Set<Long> problemsTaughtBy(User user) {
        return database.read(
                handle -> handle.select("""
                        select t.problem_id from memberships m
                        join assignments a on a.course_id = m.course_id
                        join tasks t on t.assignment_id = a.id
                        where m.user_id = ? and m.role = 'INSTRUCTOR' and not m.dropped and not t.removed""", user.id()).mapTo(Long.class).set());
    }

    private boolean isShownTo(Membership viewer, Assignment assignment) {
        return viewer.isStaff()
                || !clock.instant().isBefore(assignment.schedule().opensAt());
    }

    private Optional<Assignment> find(long courseId, long assignmentId) {
        return ofCourse(courseId).stream()
                .filter(assignment -> assignment.id() == assignmentId)
                .findFirst();
    }

    private Assignment withTask(Membership staff, long taskId) {
        return ofCourse(staff.course().id()).stream()
                .filter(assignment -> assignment.task(taskId).isPresent())
                .findFirst()
                .orElseThrow(() -> new NotFound("This course has no such problem."));
    }

    private static void storeTasks(
            Handle handle, long assignmentId, AssignmentDraft draft, List<StoredProblem> assignable) {
        for (int place = 0; place < draft.problems().size(); place++) {
            AssignmentDraft.Pick pick = draft.problems().get(place);
            if (!AssignmentRows.restoreTask(handle, assignmentId, place, pick)) {
                StoredProblem problem = assignable.stream()
                        .filter(candidate -> candidate.name().equals(pick.name()))
                        .findFirst()
                        .orElseThrow(
                                () -> new UserError("There is no problem " + pick.name() + " that you may assign."));
                AssignmentRows.insertTask(
                        handle, assignmentId, place, problem.versionId(), pick.points(), pick.forbidden());
            }
        }
    }
}
