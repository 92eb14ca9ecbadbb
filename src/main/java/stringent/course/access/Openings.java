package stringent.course.access;

import java.time.Clock;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import stringent.account.User;
import stringent.course.AuditLog;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Membership;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.store.StoredProblem;

/**
 * The problems that authors have opened for practice, to a course or to the whole site.
 *
 * <p>Unlike the catalogue, these are not public, so an assignment that closes one for its own students closes it for
 * everybody. A friend in another course, or a second account, could otherwise read out next week's exam.
 */
public final class Openings {
    private final Database database;
    private final Clock clock;
    private final Courses courses;
    private final AuditLog audit;

    public Openings(Database database, Clock clock, Courses courses, AuditLog audit) {
        this.database = database;
        this.clock = clock;
        this.courses = courses;
        this.audit = audit;
    }

    /** The ids of the problems that are open to this user now, by either kind of opening. */
    public Set<Long> openTo(User user) {
        Set<Long> opened = ids("""
                select problem_id from site_practice union
                select o.problem_id from course_practice o join memberships m on m.course_id = o.course_id
                where m.user_id = ? and not m.dropped""", user.id());
        if (opened.isEmpty()) {
            return opened;
        }
        Set<Long> withheld = withheld();
        return opened.stream().filter(id -> !withheld.contains(id)).collect(Collectors.toSet());
    }

    /** The ids of the opened problems that an assignment keeps closed for now. */
    public Set<Long> withheld() {
        Instant now = clock.instant();
        return database.read(Claim::onOpenedProblems).stream()
                .filter(claim -> claim.closesPractice(now))
                .map(Claim::problemId)
                .collect(Collectors.toSet());
    }

    public boolean isOpenToSite(long problemId) {
        return !ids("select problem_id from site_practice where problem_id = ?", problemId)
                .isEmpty();
    }

    public Set<Long> coursesOf(long problemId) {
        return ids("select course_id from course_practice where problem_id = ?", problemId);
    }

    public Set<Long> problemsOf(long courseId) {
        return ids("select problem_id from course_practice where course_id = ?", courseId);
    }

    /** Only the author who started a problem shows it to the whole site, as only they share it. */
    public void setForSite(User owner, StoredProblem problem, boolean open) {
        if (!owner.isAdmin() && !Objects.equals(problem.ownerId(), owner.id())) {
            throw new NotAllowed("Only the author who started this problem may do that.");
        }
        database.write(handle -> handle.execute(
                open
                        ? "insert into site_practice (problem_id) values (?) on conflict do nothing"
                        : "delete from site_practice where problem_id = ?",
                problem.id()));
    }

    public void openToCourse(Membership instructor, StoredProblem problem) {
        requireAuthor(instructor.user(), problem);
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            String insert = "insert into course_practice (course_id, problem_id) values (?, ?) on conflict do nothing";
            if (handle.execute(insert, instructor.course().id(), problem.id()) == 1) {
                audit.record(instructor, "Opened %s for practice.".formatted(problem.title()));
            }
        });
    }

    /** Any author may, also for a course that they do not teach or that has been archived. */
    public void closeToCourse(User author, StoredProblem problem, long courseId) {
        requireAuthor(author, problem);
        database.write(handle -> handle.execute(
                "delete from course_practice where course_id = ? and problem_id = ?", courseId, problem.id()));
    }

    private static void requireAuthor(User user, StoredProblem problem) {
        if (!user.isAdmin() && !problem.isAuthoredBy(user.id())) {
            throw new NotAllowed("Only its authors may open a problem for practice, or close it.");
        }
    }

    private Set<Long> ids(String select, long key) {
        return database.read(
                handle -> handle.select(select, key).mapTo(Long.class).set());
    }
}
