package stringent.course;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.database.Database;
import stringent.submission.Submission;

/** Who did what in a course. Record inside the transaction of the change, so that neither is kept without the other. */
public final class AuditLog {
    public static final int PAGE_SIZE = 100;

    /** The student's id and username are null when the whole class is concerned. */
    public record Entry(
            long id,
            Instant happenedAt,
            String actor,
            @Nullable Long studentId,
            @Nullable String student,
            String description) {}

    private final Database database;
    private final Clock clock;

    public AuditLog(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public void record(Membership actor, String description) {
        insert(actor, null, description);
    }

    public void record(Membership actor, Member about, String description) {
        insert(actor, about.accountId(), description);
    }

    public void record(Membership actor, Submission about, String description) {
        insert(actor, about.userId(), description);
    }

    private void insert(Membership actor, @Nullable Long studentId, String description) {
        database.write(handle -> handle.createUpdate("""
                        insert into audit_entries (course_id, actor_id, student_id, description, happened_at)
                        values (?, ?, ?, ?, ?)""")
                .bind(0, actor.course().id())
                .bind(1, actor.user().id())
                .bind(2, studentId)
                .bind(3, description)
                .bind(4, clock.instant())
                .execute());
    }

    /** A page of entries, newest first, below an id; with a student, only those about that student. */
    public List<Entry> page(Membership staff, @Nullable Long studentId, long beforeId) {
        staff.require(CourseRole.ASSISTANT);
        return database.read(handle -> handle.createQuery("""
                        select e.id, e.happened_at, actor.username as actor, e.student_id,
                               student.username as student, e.description
                        from audit_entries e
                        join users actor on actor.id = e.actor_id
                        left join users student on student.id = e.student_id
                        where e.course_id = :course and e.id < :before and (:everyone or e.student_id = :student)
                        order by e.id desc limit :size""")
                .bind("course", staff.course().id())
                .bind("before", beforeId)
                .bind("everyone", studentId == null)
                .bind("student", studentId)
                .bind("size", PAGE_SIZE)
                .mapTo(Entry.class)
                .list());
    }
}
