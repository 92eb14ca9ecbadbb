package stringent.course.access;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.course.assignment.Schedule;
import stringent.course.assignment.Schedule.Phase;
import stringent.submission.Help;

/**
 * The hold that one assignment has on one problem, for one of its students.
 *
 * @param ownDueAt of this student's extension
 * @param lastDueAt of the longest extension that an enrolled student has
 */
record Claim(
        long problemId,
        long taskId,
        long assignmentId,
        String title,
        String zone,
        Instant opensAt,
        Instant dueAt,
        @Nullable Instant closesAt,
        @Nullable Instant ownDueAt,
        @Nullable Instant lastDueAt,
        boolean exam,
        boolean limited,
        Help help) {

    /** From every running course in which the user is a student. */
    static List<Claim> on(Handle handle, long userId) {
        return handle.select("""
                        select t.problem_id, t.id as task_id, a.id as assignment_id, a.title, c.zone,
                               a.opens_at, a.due_at, a.closes_at, a.exam, a.help, a.attempt_limit is not null as limited,
                               (select e.due_at from extensions e
                                where e.assignment_id = a.id and e.user_id = m.user_id) as own_due_at,
                               case when a.exam then (select max(e.due_at) from extensions e
                                                      join memberships other on other.user_id = e.user_id
                                                      where e.assignment_id = a.id and other.course_id = a.course_id
                                                        and other.role = 'STUDENT' and not other.dropped) end as last_due_at
                        from memberships m
                        join courses c on c.id = m.course_id
                        join assignments a on a.course_id = m.course_id
                        join tasks t on t.assignment_id = a.id
                        where m.user_id = ? and m.role = 'STUDENT' and not m.dropped and not c.archived and not t.removed
                        order by a.due_at, t.id""", userId).mapTo(Claim.class).list();
    }

    /** From every running course, on the problems that are opened for practice, as for its student with the most time. */
    static List<Claim> onOpenedProblems(Handle handle) {
        return handle.select("""
                        select t.problem_id, t.id as task_id, a.id as assignment_id, a.title, c.zone,
                               a.opens_at, a.due_at, a.closes_at, a.exam, a.help, a.attempt_limit is not null as limited,
                               longest.due_at as own_due_at, longest.due_at as last_due_at
                        from tasks t
                        join assignments a on a.id = t.assignment_id
                        join courses c on c.id = a.course_id
                        left join (select assignment_id, max(due_at) as due_at from extensions group by assignment_id) longest
                             on longest.assignment_id = a.id
                        where not c.archived and not t.removed and t.problem_id in
                              (select problem_id from site_practice union select problem_id from course_practice)""").mapTo(Claim.class).list();
    }

    boolean upcoming(Instant now) {
        return phase(ownDueAt, now) == Phase.UPCOMING;
    }

    boolean takesWork(Instant now) {
        return phase(ownDueAt, now).takesWork();
    }

    boolean limitsHelp(Instant now) {
        return help.closesPractice() && takesWork(now);
    }

    boolean closesPractice(Instant now) {
        return upcoming(now) || beingSatByAnyone(now) || limitsHelp(now) || (limited && takesWork(now));
    }

    boolean beingSat(Instant now) {
        return exam && takesWork(now);
    }

    boolean beingSatByAnyone(Instant now) {
        return exam && phase(lastDueAt, now).takesWork();
    }

    private Phase phase(@Nullable Instant extendedDue, Instant now) {
        Schedule schedule = new Schedule(opensAt, dueAt, closesAt);
        return (extendedDue == null ? schedule : schedule.extendedTo(extendedDue, ZoneId.of(zone))).phaseAt(now);
    }
}
