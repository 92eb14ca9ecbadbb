package stringent.submission;

import java.time.Duration;
import java.time.Instant;
import org.jdbi.v3.core.Handle;
import stringent.account.Throttle;
import stringent.database.Database;
import stringent.language.SourceSet;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;

/** Takes submissions in. The caller has checked that the student may submit to this problem now. */
public final class Intake {
    public static final int DEFAULT_LIMIT = 20;

    static final JobKind JUDGE = new JobKind("judge", Lane.VERDICT);

    private final Database database;
    private final JobQueue queue;
    private final News news;
    private final Throttle.Limit limit;

    /** The limit is per user per minute; 0 means none. */
    public Intake(Database database, JobQueue queue, News news, int limit) {
        this.database = database;
        this.queue = queue;
        this.news = news;
        this.limit = new Throttle.Limit(
                limit,
                Duration.ofMinutes(1),
                "Too many submissions: this site takes " + limit + " a minute from each person.");
    }

    /**
     * Stores a submission and queues it, in one transaction, and returns its id. If this returns, the submission is on
     * the disk and will get a result; if it is refused for its size or the rate limit, nothing is stored.
     */
    public long submit(NewSubmission submission) {
        SourceSet sources = submission.source().checked();
        return database.transaction(handle -> {
            checkRate(handle, submission.user().id(), submission.receivedAt());
            long id = insert(handle, submission);
            handle.createUpdate("insert into submission_sources (submission_id, content, listing) values (?, ?, ?)")
                    .bind(0, id)
                    .bind(1, SourceListing.joined(sources))
                    .bind(2, SourceListing.packed(sources))
                    .execute();
            queue.add(JUDGE, String.valueOf(id), submission.user().id());
            news.changed(id);
            return id;
        });
    }

    private void checkRate(Handle handle, long userId, Instant now) {
        // The lock puts one student's submissions in single file, on however many nodes they arrive.
        handle.select("select id from users where id = ? for update", userId)
                .mapTo(long.class)
                .one();
        if (limit.uses() == 0) {
            return;
        }
        Instant windowStart = now.minus(limit.window());
        handle.select("""
                        select received_at from submissions where user_id = ? and received_at > ?
                        order by received_at desc limit 1 offset ?""", userId, windowStart, limit.uses() - 1)
                .mapTo(Instant.class)
                .findOne()
                .ifPresent(oldest -> {
                    throw limit.exceeded(Duration.between(windowStart, oldest));
                });
    }

    private static long insert(Handle handle, NewSubmission submission) {
        return handle.createUpdate("""
                        insert into submissions (user_id, problem_id, version_id, assignment_id, file_name, received_at,
                                                 forbidden, strict)
                        values (:user, (select problem_id from problem_versions where id = :version), :version,
                                :assignment, :name, :received, :forbidden, :strict)""")
                .bind("user", submission.user().id())
                .bind("version", submission.versionId())
                .bind("assignment", submission.assignmentId())
                .bind("forbidden", submission.rule().forbidden().text())
                .bind("strict", submission.rule().strict())
                .bind("name", SourceListing.fileName(submission.source()))
                .bind("received", submission.receivedAt())
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }
}
