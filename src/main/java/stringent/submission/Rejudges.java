package stringent.submission;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;
import stringent.account.User;
import stringent.database.Database;
import stringent.files.UserError;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;

/** Starts, follows, applies and discards rejudges. The caller has checked the right to do so. */
public final class Rejudges {
    static final JobKind REJUDGE = new JobKind("rejudge", Lane.BACKGROUND);

    /** What one job is about. */
    record Key(long rejudgeId, long submissionId) {
        static Key parse(String text) {
            int slash = text.indexOf('/');
            return new Key(Long.parseLong(text.substring(0, slash)), Long.parseLong(text.substring(slash + 1)));
        }

        String text() {
            return rejudgeId + "/" + submissionId;
        }
    }

    private final Database database;
    private final Clock clock;
    private final JobQueue queue;
    private final Results results;
    private final News news;

    public Rejudges(Database database, Clock clock, JobQueue queue, Results results, News news) {
        this.database = database;
        this.clock = clock;
        this.queue = queue;
        this.results = results;
        this.news = news;
    }

    /**
     * Queues the submissions at low priority, and returns the rejudge's id.
     *
     * @param version gives the problem version to judge each by: {@code Submission::versionId} for the same as before
     * @param rule likewise gives the rule, or {@code Submission::rule}
     */
    public long start(
            User by,
            @Nullable Long courseId,
            String description,
            List<Submission> submissions,
            ToLongFunction<Submission> version,
            Function<Submission, JudgingRule> rule) {
        if (submissions.isEmpty()) {
            throw new UserError("There are no submissions to rejudge.");
        }
        return database.transaction(handle -> {
            long id = handle.createUpdate("""
                            insert into rejudges (requested_by, course_id, description, state, created_at)
                            values (?, ?, ?, 'OPEN', ?)""")
                    .bind(0, by.id())
                    .bind(1, courseId)
                    .bind(2, description)
                    .bind(3, clock.instant())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            PreparedBatch batch = handle.prepareBatch(
                    "insert into rejudge_items (rejudge_id, submission_id, version_id, forbidden, strict) values (?, ?, ?, ?, ?)");
            submissions.forEach(submission -> batch.add(
                    id,
                    submission.id(),
                    version.applyAsLong(submission),
                    rule.apply(submission).forbidden().text(),
                    rule.apply(submission).strict()));
            batch.execute();
            checkVersions(handle, id);
            queue.addAll(
                    REJUDGE,
                    submissions.stream()
                            .map(submission -> new Key(id, submission.id()).text())
                            .toList(),
                    by.id());
            return id;
        });
    }

    public Optional<Rejudge> find(long id) {
        return select("j.id = ?", id).stream().findFirst();
    }

    /** Newest first. A null course gives those that belong to none. */
    public List<Rejudge> of(@Nullable Long courseId) {
        return courseId == null ? select("j.course_id is null") : select("j.course_id = ?", courseId);
    }

    /** In order of receipt. */
    public List<Rejudge.Item> items(long id) {
        return database.read(
                handle -> handle.select("""
                        select i.submission_id, s.user_id, s.problem_id, s.assignment_id, i.version_id,
                               coalesce(o.verdict, s.verdict) as old_verdict, coalesce(o.score, s.score) as old_score,
                               i.result_id as new_result_id, n.verdict as new_verdict, n.score as new_score
                        from rejudge_items i left join submissions s on s.id = i.submission_id
                        left join results n on n.id = i.result_id left join results o on o.id = i.replaced_result_id
                        where i.rejudge_id = ? order by i.submission_id""", id).mapTo(Rejudge.Item.class).list());
    }

    /** Makes the new results current, all at once. The earlier ones stay on record. */
    public void apply(User by, long id) {
        database.write(handle -> {
            decide(handle, by, id, Rejudge.State.APPLIED);
            List<Rejudge.Item> items = items(id);
            if (items.stream().anyMatch(item -> item.newVerdict() == null)) {
                throw new UserError("This rejudge has not finished yet.");
            }
            List<Rejudge.Item> replacing =
                    items.stream().filter(Rejudge.Item::replaces).toList();
            replacing.forEach(item -> replace(handle, id, item));
            replacing.stream()
                    .filter(item -> item.newVerdict() != Verdict.CE)
                    .collect(groupingBy(
                            item -> item.newVerdict() == Verdict.AC ? Lane.ADVICE : Lane.EXPLANATION,
                            mapping(item -> String.valueOf(item.newResultId()), toList())))
                    .forEach((lane, results) -> queue.addAll(Results.EXPLAIN.in(lane), results, by.id()));
            news.manyChanged();
        });
    }

    /** Stops the rejudge, and leaves every current result as it is. */
    public void discard(User by, long id) {
        database.write(handle -> {
            decide(handle, by, id, Rejudge.State.DISCARDED);
            queue.cancel(
                    REJUDGE,
                    items(id).stream()
                            .filter(item -> item.newVerdict() == null)
                            .map(item -> new Key(id, item.submissionId()).text())
                            .toList());
        });
    }

    /** Empty if the item has its result, or the rejudge is over. */
    Optional<JudgingTerms> pending(Key key) {
        return database.read(handle -> handle.select("""
                        select version_id, forbidden, strict from rejudge_items
                        where rejudge_id = ? and submission_id = ? and result_id is null
                        and exists (select 1 from rejudges where id = ? and state = 'OPEN')""", key.rejudgeId(), key.submissionId(), key.rejudgeId())
                .mapTo(JudgingTerms.class)
                .findOne());
    }

    void store(Key key, Judgement judgement) {
        boolean unused = database.unsyncedTransaction(handle -> {
            // A job may run twice at once, and the lock lets only the first find the item pending.
            handle.execute(
                    "select 1 from rejudge_items where rejudge_id = ? and submission_id = ? for update",
                    key.rejudgeId(),
                    key.submissionId());
            Optional<Long> version = pending(key).map(JudgingTerms::versionId);
            version.ifPresent(versionId -> handle.execute(
                    "update rejudge_items set result_id = ? where rejudge_id = ? and submission_id = ?",
                    results.storeAside(handle, key.submissionId(), versionId, key.rejudgeId(), judgement),
                    key.rejudgeId(),
                    key.submissionId()));
            return version.isPresent();
        });
    }

    private void replace(Handle handle, long id, Rejudge.Item item) {
        handle.execute("""
                update rejudge_items set replaced_result_id = (select result_id from submissions where id = ?)
                where rejudge_id = ? and submission_id = ?""", item.submissionId(), id, item.submissionId());
        handle.execute("""
                update submissions
                set (forbidden, strict) =
                    (select forbidden, strict from rejudge_items where rejudge_id = ? and submission_id = ?)
                where id = ?""", id, item.submissionId(), item.submissionId());
        results.makeCurrent(handle, item.submissionId(), Objects.requireNonNull(item.newResultId()));
    }

    private void decide(Handle handle, User by, long id, Rejudge.State state) {
        if (handle.execute(
                        "update rejudges set state = ?, decided_by = ?, decided_at = ? where id = ? and state = 'OPEN'",
                        state,
                        by.id(),
                        clock.instant(),
                        id)
                == 0) {
            throw new UserError("This rejudge has already been applied or discarded.");
        }
    }

    private static void checkVersions(Handle handle, long id) {
        int strangers = handle.select("""
                        select count(*) from rejudge_items i left join submissions s on s.id = i.submission_id
                        left join problem_versions v on v.id = i.version_id
                        where i.rejudge_id = ? and v.problem_id <> s.problem_id""", id).mapTo(int.class).one();
        if (strangers > 0) {
            throw new UserError("A submission can be rejudged only against a version of its own problem.");
        }
    }

    private List<Rejudge> select(String condition, Object... arguments) {
        return database.read(handle -> handle.select("""
                        select j.*, (select count(*) from rejudge_items where rejudge_id = j.id) as total,
                               (select count(result_id) from rejudge_items where rejudge_id = j.id) as judged
                        from rejudges j where\s""" + condition + " order by j.id desc", arguments)
                .mapTo(Rejudge.class)
                .list());
    }
}
