package stringent.course.people;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import stringent.account.Accounts;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.Throttle;
import stringent.account.User;
import stringent.course.AuditLog;
import stringent.course.Course;
import stringent.course.CourseRole;
import stringent.course.Courses;
import stringent.course.Member;
import stringent.course.Members;
import stringent.course.Membership;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.files.UserError;

/** Brings people into a course one at a time, changes their roles, and drops them. */
public final class People {
    /** Loose, because a whole lecture hall joins from one address at once. */
    private static final Throttle.Limit SIGN_UPS =
            new Throttle.Limit(1000, Duration.ofHours(1), "Too many accounts were made from your network.");

    private final Database database;
    private final Accounts accounts;
    private final Courses courses;
    private final AuditLog audit;

    public People(Database database, Accounts accounts, Courses courses, AuditLog audit) {
        this.database = database;
        this.accounts = accounts;
        this.courses = courses;
        this.audit = audit;
    }

    /** Everyone, staff and dropped students included, by name. */
    public List<Member> list(Membership staff) {
        staff.require(CourseRole.ASSISTANT);
        return database.read(handle -> Members.all(handle, staff.course().id()));
    }

    public Member get(Membership staff, long userId) {
        staff.require(CourseRole.ASSISTANT);
        return database.read(handle -> Members.get(handle, staff.course().id(), userId));
    }

    /** Joining twice changes nothing, and neither does joining as an admin. A code is no way back for the dropped. */
    public Membership join(User user, String code) {
        Course course = courses.withJoinCode(code);
        Membership joining = new Membership(course, user, CourseRole.STUDENT);
        courses.change(joining, CourseRole.STUDENT, handle -> {
            if (user.isAdmin()) {
                return;
            }
            Member known = Members.find(handle, course.id(), user.id()).orElse(null);
            if (known == null) {
                // Work handed in from a second account would not reach the student's row of the LMS.
                if (Members.hasAddress(handle, course.id(), user.email())) {
                    throw new UserError("The address " + user.email() + " is already on the list of " + course.name()
                            + ", under another username. Sign in with that one, or ask the instructor for your link.");
                }
                Member member = Member.of(user, CourseRole.STUDENT);
                Members.insert(handle, course.id(), List.of(member));
                audit.record(joining, member, "Joined with the code.");
            } else if (known.dropped()) {
                throw new NotAllowed("You were dropped from this course. Ask an instructor to enrol you again.");
            }
        });
        return courses.enter(user, course.id());
    }

    /** Makes a student's account and joins with it, or does neither. */
    public Membership signUpAndJoin(NewUser details, String password, String code, String clientAddress) {
        Course course = courses.withJoinCode(code);
        accounts.throttle().use("join from " + clientAddress, SIGN_UPS);
        if (accounts.users().named(details.username()).isPresent()) {
            throw new UserError("The username " + details.username() + " is taken. If it is yours, sign in; if you "
                    + "have no password yet, ask the instructor of " + course.name() + " for your link.");
        }
        Consumer<User> setPassword = accounts.passwords().prepare(password);
        return database.transaction(handle -> {
            User user = accounts.users().create(asStudent(details));
            setPassword.accept(user);
            return join(user, code);
        });
    }

    /** Adds the account of this username, which is created if there is none. */
    public void add(Membership instructor, NewUser details, CourseRole role) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            User user = accounts.users()
                    .named(details.username())
                    .orElseGet(() -> accounts.users().create(asStudent(details)));
            Members.find(handle, instructor.course().id(), user.id()).ifPresent(known -> {
                throw new UserError(user.username() + " is already on the list, as "
                        + (known.dropped() ? "dropped" : known.role().label()) + ". Change that on their page.");
            });
            prepareFor(role, user);
            Member member = Member.of(user, role);
            Members.insert(handle, instructor.course().id(), List.of(member));
            audit.record(instructor, member, "Added as " + role.label() + ".");
        });
    }

    public void setRole(Membership instructor, long userId, CourseRole role) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            Member member = Members.get(handle, instructor.course().id(), userId);
            String change = "Changed the role from " + member.role().label() + " to " + role.label() + ".";
            replace(handle, instructor, member, member.withStanding(role, member.dropped()), change);
        });
    }

    /** A dropped student cannot enter the course and has no grade or rank. Their work stays, and returns with them. */
    public void setDropped(Membership instructor, long userId, boolean dropped) {
        courses.change(instructor, CourseRole.INSTRUCTOR, handle -> {
            Member member = Members.get(handle, instructor.course().id(), userId);
            String change = dropped ? "Dropped from the course." : "Enrolled again.";
            replace(handle, instructor, member, member.withStanding(member.role(), dropped), change);
        });
    }

    private void replace(Handle handle, Membership actor, Member before, Member after, String change) {
        if (before.equals(after)) {
            return;
        }
        if (before.role() == CourseRole.INSTRUCTOR && !before.dropped()) {
            checkMayStepDown(handle, actor, before);
        }
        if (!after.dropped()) {
            prepareFor(after.role(), accounts.users().find(after.accountId()).orElseThrow());
        }
        Members.update(handle, actor.course().id(), List.of(after));
        audit.record(actor, after, change);
    }

    /** Instructors are equals: none can push another out of a course, and so take it over. */
    private static void checkMayStepDown(Handle handle, Membership actor, Member leaving) {
        if (leaving.accountId() != actor.user().id() && !actor.user().isAdmin()) {
            throw new NotAllowed(
                    "Only " + leaving.name() + " or an admin of the site can end their role as instructor.");
        }
        boolean another = Members.all(handle, actor.course().id()).stream()
                .anyMatch(member -> member.role() == CourseRole.INSTRUCTOR
                        && !member.dropped()
                        && member.accountId() != leaving.accountId());
        if (!another) {
            throw new UserError("A course needs an instructor. Add another one first.");
        }
    }

    /** A link given out for a student must not open an account that has since joined the staff. */
    private void prepareFor(CourseRole role, User user) {
        if (role == CourseRole.INSTRUCTOR && !user.mayTeach()) {
            throw new UserError(user.username() + " is not an instructor on this site. "
                    + "An admin can make them one; until then they can be an assistant.");
        }
        if (role != CourseRole.STUDENT && !user.mayTeach()) {
            accounts.links().revoke(user);
        }
    }

    private static NewUser asStudent(NewUser details) {
        return new NewUser(details.username(), details.name(), details.email(), Role.STUDENT);
    }
}
