package stringent.scoreboard;

import java.time.Instant;
import java.util.Objects;
import java.util.function.UnaryOperator;
import stringent.account.User;
import stringent.course.AuditLog;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.scoreboard.BoardSettings.Audience;
import stringent.scoreboard.BoardSettings.ForAssignment;

/** What an instructor decides about a course's scoreboards, and an admin about the practice one. */
public final class BoardControls {
    private final BoardSettingsStore store;
    private final Courses courses;
    private final AuditLog audit;

    public BoardControls(Database database, Courses courses, AuditLog audit) {
        this.store = new BoardSettingsStore(database);
        this.courses = courses;
        this.audit = audit;
    }

    public BoardSettings settings(Vantage staff) {
        if (!staff.isStaff()) {
            throw new NotAllowed("A scoreboard's settings are for its staff.");
        }
        return store.of(staff.courseId());
    }

    public void setForPractice(User admin, Audience audience, boolean realNames) {
        if (!admin.isAdmin()) {
            throw new NotAllowed("Only an admin of the site can change the practice scoreboard.");
        }
        store.save(Vantage.PRACTICE, audience, realNames, Scoring.POINTS);
    }

    public void setForCourse(Membership instructor, Audience audience, boolean realNames, Scoring scoring) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            store.save(instructor.course().id(), audience, realNames, scoring);
            String who = switch (audience) {
                case STAFF -> "staff only";
                case MEMBERS -> "the course";
                case PUBLIC -> "anyone with the link";
            };
            audit.record(
                    instructor,
                    "Showed the scoreboards to " + who + ", with " + (realNames ? "real names." : "aliases."));
        });
    }

    public void setForAssignment(Membership instructor, Assignment assignment, ForAssignment settings) {
        change(instructor, assignment, unused -> settings);
    }

    /** Hides the results of work received from this time on. An earlier freeze stands, since moving it would thaw. */
    public void freeze(Membership instructor, Assignment assignment, Instant from) {
        change(
                instructor,
                assignment,
                old -> old.freezeAt() != null && old.freezeAt().isBefore(from)
                        ? old
                        : new ForAssignment(old.scoring(), old.staffOnly(), from));
    }

    public void thaw(Membership instructor, Assignment assignment) {
        change(instructor, assignment, old -> new ForAssignment(old.scoring(), old.staffOnly(), null));
    }

    private void change(Membership instructor, Assignment assignment, UnaryOperator<ForAssignment> change) {
        if (assignment.courseId() != instructor.course().id()) {
            throw new NotFound("There is no such assignment in this course.");
        }
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            ForAssignment before = store.of(assignment.courseId()).of(assignment);
            ForAssignment after = change.apply(before);
            BoardSettingsStore.save(handle, BoardSettings.Stored.of(assignment, after));
            String board = "the scoreboard of " + assignment.title();
            Instant freezeAt = after.freezeAt();
            if (!Objects.equals(before.freezeAt(), freezeAt)) {
                audit.record(
                        instructor,
                        freezeAt == null
                                ? "Thawed " + board + "."
                                : "Froze " + board + " from "
                                        + instructor.course().time(freezeAt) + ".");
            }
            if (before.staffOnly() != after.staffOnly()) {
                audit.record(
                        instructor,
                        after.staffOnly() ? "Kept " + board + " to staff." : "Showed " + board + " to students.");
            }
        });
    }
}
