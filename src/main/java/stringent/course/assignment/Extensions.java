package stringent.course.assignment;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import stringent.course.AuditLog;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Differences;
import stringent.course.Member;
import stringent.course.Members;
import stringent.course.Membership;
import stringent.course.Typed;
import stringent.database.Database;
import stringent.files.UserError;

/** Grants and withdraws personal extensions. A student has one at most for each assignment. */
public final class Extensions {
    private static final int MAX_EXTRA_ATTEMPTS = 1000;
    private static final String OF_COURSE = """
            select e.assignment_id, e.user_id as account_id, e.due_at, e.extra_attempts, e.reason
            from assignments a join extensions e on e.assignment_id = a.id where a.course_id = ?""";

    private final Database database;
    private final Courses courses;
    private final Assignments assignments;
    private final AuditLog audit;

    public Extensions(Database database, Courses courses, Assignments assignments, AuditLog audit) {
        this.database = database;
        this.courses = courses;
        this.assignments = assignments;
        this.audit = audit;
    }

    /** With no regard to who asks. */
    public List<Extension> ofCourse(long courseId) {
        return select(OF_COURSE + " order by e.assignment_id, e.user_id", courseId);
    }

    public List<Extension> ofStudent(long courseId, long userId) {
        return select(OF_COURSE + " and e.user_id = ?", courseId, userId);
    }

    /**
     * Grants an extension, or changes the one that the student has. Were a part that is left out to erase, granting an
     * attempt would make work that met an extended deadline late.
     */
    public void amend(Membership staff, long assignmentId, long userId, Amendment asked) {
        courses.change(staff, CourseRole.ASSISTANT, handle -> {
            Assignment assignment = assignments.get(staff, assignmentId);
            Extension earlier = ofStudent(assignment.courseId(), userId).stream()
                    .filter(extension -> extension.assignmentId() == assignmentId)
                    .findFirst()
                    .orElse(new Extension(assignmentId, userId, null, 0, ""));
            grant(
                    staff,
                    asked.appliedTo(
                            earlier,
                            assignment.schedule().dueAt().atZone(staff.course().zone())));
        });
    }

    /** Replaces any extension that the student has for this assignment. */
    public void grant(Membership staff, Extension extension) {
        courses.change(staff, CourseRole.ASSISTANT, handle -> {
            Assignment assignment = assignments.get(staff, extension.assignmentId());
            Member student = Members.student(handle, staff.course().id(), extension.accountId());
            String reason = Typed.line("The reason", extension.reason(), 500);
            Differences terms = checkedTerms(staff, assignment, extension);
            delete(handle, assignment, student);
            handle.createUpdate("""
                            insert into extensions (assignment_id, user_id, due_at, extra_attempts, reason)
                            values (:assignmentId, :accountId, :dueAt, :extraAttempts, :reason)""")
                    .bindMethods(extension)
                    .bind("reason", reason)
                    .execute();
            String why = reason.isEmpty() ? "" : " Reason: " + reason;
            audit.record(staff, student, "Extended " + assignment.title() + ": " + terms + "." + why);
        });
    }

    public void withdraw(Membership staff, long assignmentId, long userId) {
        courses.change(staff, CourseRole.ASSISTANT, handle -> {
            Assignment assignment = assignments.get(staff, assignmentId);
            Member student = Members.get(handle, staff.course().id(), userId);
            if (delete(handle, assignment, student)) {
                audit.record(staff, student, "Withdrew the extension for " + assignment.title() + ".");
            }
        });
    }

    private static Differences checkedTerms(Membership staff, Assignment assignment, Extension extension) {
        Differences terms = new Differences();
        Instant classDue = assignment.schedule().dueAt();
        Instant due = extension.dueAt();
        if (due != null) {
            if (!due.isAfter(classDue)) {
                throw new UserError("An extension must end after the class's due time, "
                        + staff.course().time(classDue) + ".");
            }
            terms.add("due " + staff.course().time(due));
        }
        if (extension.extraAttempts() < 0 || extension.extraAttempts() > MAX_EXTRA_ATTEMPTS) {
            throw new UserError("The extra attempts must be between 0 and " + MAX_EXTRA_ATTEMPTS + ".");
        }
        if (extension.extraAttempts() > 0) {
            terms.add("extra attempts " + extension.extraAttempts());
        }
        if (terms.isEmpty()) {
            throw new UserError("Give more days, a new due time or extra attempts.");
        }
        return terms;
    }

    private static boolean delete(Handle handle, Assignment assignment, Member student) {
        return handle.execute(
                        "delete from extensions where assignment_id = ? and user_id = ?",
                        assignment.id(),
                        student.accountId())
                > 0;
    }

    private List<Extension> select(String sql, Object... arguments) {
        return database.read(
                handle -> handle.select(sql, arguments).mapTo(Extension.class).list());
    }
}
