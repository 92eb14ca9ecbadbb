package stringent.course.access;

import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.submission.Help;
import stringent.submission.HelpGiven;
import stringent.submission.Oversight;

/**
 * What a student's courses keep from them, all over the site. Practice, Run, submission pages, lessons and the API all
 * ask here.
 *
 * <ul>
 *   <li>A problem cannot be practised before an assignment that holds it opens, nor while free tries would undo that
 *       assignment's attempt limit, help level or exam setting.
 *   <li>While an assignment with less help takes work from a student, they get no more with its problems anywhere.
 *   <li>During their own exam a student gets no help with any problem, since a twin of an exam problem under another
 *       name would serve as well. For the exam's problems it stays off until the last extension has run out.
 * </ul>
 */
public final class AccessPolicy implements Oversight {
    /** Where a problem can be handed in for credit. */
    public record Credit(long taskId, String assignmentTitle) {}

    private final Database database;
    private final Clock clock;

    public AccessPolicy(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public boolean isStaff(User viewer, long assignmentId) {
        return database.read(handle -> handle.select("""
                                select count(*) from assignments a join memberships m on m.course_id = a.course_id
                                where a.id = ? and m.user_id = ? and m.role <> 'STUDENT' and not m.dropped""", assignmentId, viewer.id())
                        .mapTo(int.class)
                        .one())
                > 0;
    }

    @Override
    public HelpGiven help(User person, long problemId, @Nullable Long assignmentId) {
        Instant now = clock.instant();
        List<Claim> claims = claims(person);
        if (claims.stream()
                .anyMatch(claim ->
                        claim.beingSat(now) || (claim.problemId() == problemId && claim.beingSatByAnyone(now)))) {
            return HelpGiven.IN_EXAM;
        }
        Help least = claims.stream()
                .filter(claim -> claim.problemId() == problemId && claim.limitsHelp(now))
                .map(Claim::help)
                .min(Comparator.naturalOrder())
                .orElseGet(() -> mostHelpIn(person, assignmentId));
        return new HelpGiven(least, false);
    }

    @Override
    public Set<Long> keptFromPractice(User student) {
        Instant now = clock.instant();
        return claims(student).stream()
                .filter(claim -> claim.closesPractice(now))
                .map(Claim::problemId)
                .collect(Collectors.toSet());
    }

    /**
     * The ids of the problems on which this user, as a student, has work ahead. An instructor may be a student too, and
     * a fork or a course of their own would give them the reference, the secret tests and free tries.
     */
    public Set<Long> stillToHandIn(User user) {
        Instant now = clock.instant();
        return claims(user).stream()
                .filter(claim -> claim.upcoming(now) || claim.takesWork(now) || claim.beingSatByAnyone(now))
                .map(Claim::problemId)
                .collect(Collectors.toSet());
    }

    /** The open assignment that holds this problem, so that nobody mistakes practice for handing in. */
    public Optional<Credit> creditFor(User student, long problemId) {
        Instant now = clock.instant();
        return claims(student).stream()
                .filter(claim -> claim.problemId() == problemId && claim.takesWork(now))
                .findFirst()
                .map(claim -> new Credit(claim.taskId(), claim.title()));
    }

    /** The user, unless they are sitting an exam. */
    public User requireLessons(User user) {
        Instant now = clock.instant();
        claims(user).stream().filter(claim -> claim.beingSat(now)).findFirst().ifPresent(exam -> {
            throw new NotAllowed("Lessons are off until your exam, " + exam.title() + ", closes.");
        });
        return user;
    }

    /** The title of a running exam that holds the same problem as this task does, in another assignment. */
    Optional<String> examOnTheSameProblem(User student, long taskId) {
        Instant now = clock.instant();
        List<Claim> claims = claims(student);
        return claims.stream()
                .filter(own -> own.taskId() == taskId && !own.exam())
                .flatMap(own -> claims.stream().filter(other -> other.problemId() == own.problemId()))
                .filter(other -> other.beingSat(now))
                .map(Claim::title)
                .findFirst();
    }

    /** An assignment from before there was a choice gives its students what it always gave, also once it is over. */
    private Help mostHelpIn(User person, @Nullable Long assignmentId) {
        if (assignmentId == null || person.isAdmin()) {
            return Help.EVERYTHING;
        }
        Help chosen = database.read(handle -> handle.select("select help from assignments where id = ?", assignmentId)
                .mapTo(Help.class)
                .one());
        return chosen == Help.COUNTEREXAMPLES_AND_GROWTH && !isStaff(person, assignmentId) ? chosen : Help.EVERYTHING;
    }

    private List<Claim> claims(User user) {
        return user.isAdmin() ? List.of() : database.read(handle -> Claim.on(handle, user.id()));
    }
}
