package stringent.course.people;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.account.Users;
import stringent.course.AuditLog;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Member;
import stringent.course.Members;
import stringent.course.Membership;
import stringent.database.Database;
import stringent.files.UserError;
import stringent.roster.Person;
import stringent.roster.Roster;

/** Enrols the people of a roster: all of them or none, and a second time changes nothing. */
public final class Rosters {
    private final Database database;
    private final Users users;
    private final Courses courses;
    private final AuditLog audit;

    public Rosters(Database database, Users users, Courses courses, AuditLog audit) {
        this.database = database;
        this.users = users;
        this.courses = courses;
        this.audit = audit;
    }

    public RosterPlan preview(Membership instructor, Roster roster) {
        instructor.require(CourseRole.INSTRUCTOR);
        Map<String, User> accounts =
                users.namedAll(roster.people().stream().map(Person::username).toList());
        return database.read(handle -> new RosterPlanner(
                        roster, Members.all(handle, instructor.course().id()), accounts)
                .plan());
    }

    /**
     * Applies a roster, and returns what was done.
     *
     * @param previewed the {@link RosterPlan#fingerprint} that the instructor agreed to
     * @param dropMissing whether to drop the enrolled students whom the roster does not list
     */
    public RosterPlan apply(Membership instructor, Roster roster, String previewed, boolean dropMissing) {
        return courses.changeAndGet(instructor, CourseRole.INSTRUCTOR, handle -> {
            if (!roster.openQuestions().isEmpty()) {
                throw new UserError(
                        "Answer this first: " + roster.openQuestions().get(0).prompt());
            }
            RosterPlan plan = preview(instructor, roster);
            if (plan.listsNobody()) {
                throw new UserError("Nobody could be read from this roster, so nothing was done.");
            }
            if (plan.changesNothing(dropMissing)) {
                return plan;
            }
            if (!plan.fingerprint().equals(previewed)) {
                throw new UserError("This is no longer what you previewed, so nothing was done. Check it again.");
            }
            carryOut(handle, instructor, plan, dropMissing ? plan.missing() : List.of());
            return plan;
        });
    }

    private void carryOut(Handle handle, Membership instructor, RosterPlan plan, List<Member> toDrop) {
        long courseId = instructor.course().id();
        Members.insert(handle, courseId, enrolled(plan.added()));
        for (RosterPlan.Changed change : plan.changed()) {
            Members.update(handle, courseId, List.of(change.member()));
            audit.record(instructor, change.member(), "Changed by a roster: " + change.difference() + ".");
        }
        for (Member member : toDrop) {
            Members.update(handle, courseId, List.of(member.withStanding(CourseRole.STUDENT, true)));
            audit.record(instructor, member, "Dropped, as the roster does not list them.");
        }
        audit.record(
                instructor,
                "Applied a roster: " + plan.added().size() + " added, "
                        + plan.changed().size() + " changed, " + toDrop.size() + " dropped.");
    }

    private List<Member> enrolled(List<RosterPlan.Added> added) {
        Map<String, User> accounts = users.createMissing(
                added.stream().map(row -> details(row.person())).toList());
        return added.stream()
                .map(RosterPlan.Added::person)
                .map(person -> RosterPlanner.updated(
                        Member.of(Objects.requireNonNull(accounts.get(person.username())), CourseRole.STUDENT), person))
                .toList();
    }

    private static NewUser details(Person person) {
        try {
            return new NewUser(person.username(), person.name(), person.email(), Role.STUDENT);
        } catch (UserError refusal) {
            throw new UserError(
                    "Nothing was done, because of row " + person.row() + ": " + refusal.getMessage(), refusal);
        }
    }
}
