package stringent.course.access;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.assignment.Assignments;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Task;
import stringent.course.grade.AssignmentGrade;
import stringent.course.grade.Grades;
import stringent.course.grade.StudentGrades;
import stringent.course.grade.TaskGrade;
import stringent.course.staff.Comments;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.language.SourceSet;
import stringent.submission.Intake;
import stringent.submission.NewSubmission;
import stringent.submission.Submission;

/** The only way to a problem of an assignment, and the only way to hand work in for it. */
public final class Tasks {
    private final Database database;
    private final Clock clock;
    private final Courses courses;
    private final Assignments assignments;
    private final Grades grades;
    private final Comments comments;
    private final AccessPolicy policy;
    private final Intake intake;

    public Tasks(
            Database database,
            Clock clock,
            Courses courses,
            Assignments assignments,
            Grades grades,
            Comments comments,
            AccessPolicy policy,
            Intake intake) {
        this.database = database;
        this.clock = clock;
        this.courses = courses;
        this.assignments = assignments;
        this.grades = grades;
        this.comments = comments;
        this.policy = policy;
        this.intake = intake;
    }

    /** To anyone outside the course, and to a student before it opens, a task looks as if it did not exist. */
    public TaskStanding open(User user, long taskId) {
        Membership membership = database.read(
                        handle -> handle.select("""
                                select a.course_id from tasks t join assignments a on a.id = t.assignment_id
                                where t.id = ?""", taskId).mapTo(long.class).findOne())
                .flatMap(courseId -> courses.membership(user, courseId))
                .orElseThrow(Tasks::noSuchTask);
        return membership.isStaff() ? ofStaff(membership, taskId) : ofStudent(membership, taskId, clock.instant());
    }

    /**
     * Hands a program in, and returns the submission's id. The time of receipt is that of this call: waiting for a
     * lock, the queue or the judge makes nothing late.
     */
    public long submit(TaskStanding opened, SourceSet source) {
        Instant receivedAt = clock.instant();
        Membership membership = opened.membership();
        long taskId = opened.task().id();
        return database.transaction(handle -> {
            // The student's own lock keeps their attempts in single file, so that none can slip past the limit.
            lock(handle, "select id from users where id = ?", membership.user().id());
            TaskStanding standing =
                    membership.isStaff() ? ofStaff(membership, taskId) : ofStudent(membership, taskId, receivedAt);
            if (standing.refusal() != null) {
                throw new NotAllowed(standing.refusal());
            }
            // The assignment's lock makes ids commit in order, which the cache of attempts relies on.
            long assignmentId = standing.assignment().id();
            lock(handle, "select id from assignments where id = ? and not removed", assignmentId);
            return intake.submit(new NewSubmission(
                    membership.user(),
                    standing.task().versionId(),
                    assignmentId,
                    standing.assignment().ruleFor(standing.task()),
                    source,
                    receivedAt));
        });
    }

    /** For a submission that the viewer may see. Empty for practice, and once the viewer or the task has left the course. */
    public Optional<Placement> place(User viewer, Submission submission) {
        return membershipFor(viewer, submission)
                .flatMap(membership -> assignments.list(membership).stream()
                        .filter(assignment -> Objects.equals(assignment.id(), submission.assignmentId()))
                        .flatMap(assignment -> assignment.tasks().stream()
                                .filter(task -> task.problemName().equals(submission.problemName()))
                                .map(task -> place(membership, submission, assignment, task)))
                        .findFirst());
    }

    /** The viewer's part in the course that a submission was handed in to, even if its task has since been removed. */
    public Optional<Membership> membershipFor(User viewer, Submission submission) {
        return Optional.ofNullable(submission.assignmentId())
                .map(id -> database.<Long>read(
                        handle -> handle.select("select course_id from assignments where id = ?", id)
                                .mapTo(long.class)
                                .one()))
                .flatMap(courseId -> courses.membership(viewer, courseId));
    }

    private Placement place(Membership viewer, Submission submission, Assignment assignment, Task task) {
        var author = grades.find(viewer, submission.userId())
                .filter(found -> found.student().role() == CourseRole.STUDENT);
        AssignmentGrade grade =
                author.map(found -> found.assignment(assignment.id())).orElse(null);
        return new Placement(
                viewer,
                submission,
                assignment,
                task,
                author.map(found -> found.student()).orElse(null),
                grade == null ? null : grade.tasks().get(task.position()),
                grade == null
                        ? ""
                        : grade.timeliness(
                                submission.receivedAt(), viewer.course().zone()),
                comments.on(submission.id()));
    }

    private TaskStanding ofStaff(Membership staff, long taskId) {
        Assignment assignment = assignments.list(staff).stream()
                .filter(candidate -> candidate.task(taskId).isPresent())
                .findFirst()
                .orElseThrow(Tasks::noSuchTask);
        return new TaskStanding(
                staff, assignment, assignment.task(taskId).orElseThrow(), null, archived(staff.course()));
    }

    private TaskStanding ofStudent(Membership student, long taskId, Instant now) {
        Course course = student.course();
        StudentGrades all = grades.of(student, student.user().id());
        AssignmentGrade grade = all.assignments().stream()
                .filter(candidate -> candidate.assignment().task(taskId).isPresent())
                .findFirst()
                .orElseThrow(Tasks::noSuchTask);
        Assignment assignment = grade.assignment();
        Task task = assignment.task(taskId).orElseThrow();
        TaskGrade taskGrade = grade.tasks().get(task.position());
        TaskStanding.Own own = new TaskStanding.Own(
                grade,
                taskGrade,
                assignment.attemptLimitWith(grade.extension()),
                grade.schedule().daysLate(now, course.zone()),
                all.lateDaysAvailableFor(assignment.id()),
                all.lateDaysLeft());
        return new TaskStanding(student, assignment, task, own, refusal(student, own, now));
    }

    private @Nullable String refusal(Membership student, TaskStanding.Own own, Instant now) {
        Course course = student.course();
        Schedule schedule = own.grade().schedule();
        Instant closesAt = schedule.closesAt();
        if (course.archived()) {
            return archived(course);
        }
        if (closesAt != null && schedule.closedAt(now)) {
            return own.grade().assignment().title() + " closed on " + course.time(closesAt) + ".";
        }
        if (own.attemptsLeft() == 0) {
            return "You have used " + own.taskGrade().attemptsUsed() + " of " + own.attemptLimit()
                    + " attempts on this problem."
                    + (own.taskGrade().pending() ? " One is being judged; a compile error would give it back." : "");
        }
        return policy.examOnTheSameProblem(
                        student.user(), own.taskGrade().task().id())
                .map(exam -> "This problem is part of your exam, " + exam + ". Submit it there until the exam closes.")
                .orElse(null);
    }

    private static @Nullable String archived(Course course) {
        return course.archived() ? "The course is archived, and takes no more submissions." : null;
    }

    /**
     * PostgreSQL's plain lock also holds up rows that merely refer to the locked one. A student's submission and the
     * grant of their extension could then wait for each other.
     */
    private void lock(Handle handle, String select, long id) {
        String sql = select + (database.isPostgres() ? " for no key update" : " for update");
        if (handle.select(sql, id).mapTo(long.class).findOne().isEmpty()) {
            throw noSuchTask();
        }
    }

    private static NotFound noSuchTask() {
        return new NotFound("There is no such problem in your courses, or its assignment has not opened yet.");
    }
}
