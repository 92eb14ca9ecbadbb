package stringent.course.assignment;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;
import stringent.language.ForbiddenCalls;
import stringent.submission.Help;

/** The SQL of assignments and their tasks. */
final class AssignmentRows {
    private AssignmentRows() {}

    record Row(
            long id,
            long courseId,
            String title,
            String instructions,
            Instant opensAt,
            Instant dueAt,
            @Nullable Instant closesAt,
            int penaltyPercent,
            int maxLateDays,
            @Nullable Integer attemptLimit,
            Rules.Counting counting,
            boolean exam,
            Help help,
            boolean strict) {

        Assignment with(List<TaskRow> tasks) {
            return new Assignment(
                    id,
                    courseId,
                    title,
                    instructions,
                    new Schedule(opensAt, dueAt, closesAt),
                    new Rules(penaltyPercent, maxLateDays, attemptLimit, counting, exam, help, strict),
                    tasks.stream().map(TaskRow::task).toList());
        }
    }

    record TaskRow(
            long assignmentId,
            long id,
            int place,
            String name,
            String title,
            long versionId,
            BigDecimal points,
            String forbidden) {
        Task task() {
            return new Task(id, place, name, title, versionId, points, ForbiddenCalls.fromText(forbidden));
        }
    }

    static List<Assignment> ofCourse(Handle handle, long courseId) {
        List<Row> rows = handle.select(
                        "select * from assignments where course_id = ? and not removed order by due_at, id", courseId)
                .mapTo(Row.class)
                .list();
        Map<Long, List<TaskRow>> tasks =
                handle.select("""
                        select t.assignment_id, t.id, t.place, p.name, v.title, t.version_id, t.points, t.forbidden
                        from assignments a
                        join tasks t on t.assignment_id = a.id
                        join problems p on p.id = t.problem_id
                        join problem_versions v on v.id = t.version_id
                        where a.course_id = ? and not t.removed order by t.place""", courseId).mapTo(TaskRow.class).collect(Collectors.groupingBy(TaskRow::assignmentId));
        return rows.stream()
                .map(row -> row.with(tasks.getOrDefault(row.id(), List.of())))
                .toList();
    }

    static long insert(Handle handle, long courseId, String title, String instructions, Schedule when, Rules rules) {
        return bind(handle.createUpdate("""
                        insert into assignments (course_id, title, instructions, opens_at, due_at, closes_at,
                                                 penalty_percent, max_late_days, attempt_limit, counting, exam, help,
                                                 strict, removed)
                        values (:course, :title, :instructions, :opensAt, :dueAt, :closesAt,
                                :penaltyPercentPerDay, :maxLateDays, :attemptLimit, :counting, :exam, :help, :strict, false)"""), title, instructions, when, rules)
                .bind("course", courseId)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    static void update(Handle handle, long id, AssignmentDraft draft) {
        bind(handle.createUpdate("""
                        update assignments
                        set title = :title, instructions = :instructions, opens_at = :opensAt, due_at = :dueAt,
                            closes_at = :closesAt, penalty_percent = :penaltyPercentPerDay, max_late_days = :maxLateDays,
                            attempt_limit = :attemptLimit, counting = :counting, exam = :exam, help = :help,
                            strict = :strict
                        where id = :id"""), draft.title(), draft.instructions(), draft.schedule(), draft.rules())
                .bind("id", id)
                .execute();
    }

    /** Of students only: whoever has since joined the staff has no grade to lose. */
    static boolean hasAdjustments(Handle handle, long assignmentId) {
        return handle.select("""
                        select 1 from adjustments j join assignments a on a.id = j.assignment_id
                        join memberships m on m.course_id = a.course_id and m.user_id = j.user_id
                        where a.id = ? and m.role = 'STUDENT' limit 1""", assignmentId).mapTo(int.class).findOne().isPresent();
    }

    static void removeTasks(Handle handle, long assignmentId) {
        handle.execute("update tasks set removed = true where assignment_id = ?", assignmentId);
    }

    /** Brings back the task that this problem had in the assignment, with its version and submissions, if it had one. */
    static boolean restoreTask(Handle handle, long assignmentId, int place, AssignmentDraft.Pick pick) {
        return handle.execute("""
                update tasks set removed = false, place = ?, points = ?, forbidden = ?
                where assignment_id = ? and problem_id = (select id from problems where name = ?)""", place, pick.points(), pick.forbidden().text(), assignmentId, pick.name()) > 0;
    }

    static void insertTask(
            Handle handle, long assignmentId, int place, long versionId, BigDecimal points, ForbiddenCalls forbidden) {
        handle.execute("""
                insert into tasks (assignment_id, problem_id, version_id, place, points, forbidden, removed)
                values (?, (select problem_id from problem_versions where id = ?), ?, ?, ?, ?, false)""", assignmentId, versionId, versionId, place, points, forbidden.text());
    }

    private static Update bind(Update update, String title, String instructions, Schedule schedule, Rules rules) {
        return update.bind("title", title)
                .bind("instructions", instructions)
                .bindMethods(schedule)
                .bindMethods(rules);
    }
}
