package stringent.submission;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import stringent.account.Throttle;
import stringent.account.User;
import stringent.database.Database;
import stringent.files.Content;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.judge.Failure;
import stringent.judge.Judgement;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.store.ContentStore;

/**
 * Shows the secret test on which a submission failed to those who could export it anyway. Students may see all of a
 * result, so the test is no part of one: it is run again on request, for the one who asked, and the request is kept.
 */
public final class SecretLooks {
    static final JobKind LOOK = new JobKind("secret-look", Lane.VERDICT);

    private static final Duration KEPT = Duration.ofHours(1);
    private static final Throttle.Limit LIMIT = new Throttle.Limit(
            20, Duration.ofMinutes(1), "Too many secret tests: this site runs 20 a minute for each person.");

    /** Proof that a viewer may see the secret tests behind a submission. */
    public static final class Clearance {
        private final User viewer;
        private final SubmissionView view;

        private Clearance(User viewer, SubmissionView view) {
            this.viewer = viewer;
            this.view = view;
        }

        public SubmissionView view() {
            return view;
        }
    }

    /** The report is null until the test has been run. */
    public record Look(long id, @Nullable SecretReport report) {}

    /** A line of the record of who looked. */
    public record Entry(String username, Instant requestedAt) {}

    private final Database database;
    private final Clock clock;
    private final JobQueue queue;
    private final Throttle throttle;
    private final News news;
    private final BiPredicate<User, Long> mayExport;

    /** {@code mayExport} is asked about a problem's id. */
    public SecretLooks(
            Database database,
            Clock clock,
            JobQueue queue,
            Throttle throttle,
            News news,
            BiPredicate<User, Long> mayExport) {
        this.database = database;
        this.clock = clock;
        this.queue = queue;
        this.throttle = throttle;
        this.news = news;
        this.mayExport = mayExport;
    }

    /** Empty if the submission passed, or failed first on a test that its page shows. */
    public static Optional<Failure> secretFailure(SubmissionView view) {
        return Optional.ofNullable(view.judgement()).map(Judgement::failure).filter(Failure::secret);
    }

    public boolean allows(User viewer, Submission submission) {
        return mayExport.test(viewer, submission.problemId());
    }

    public Clearance clear(User viewer, SubmissionView view) {
        if (!allows(viewer, view.submission())) {
            throw new NotAllowed("Secret tests are shown only to the problem's authors and the site's admins.");
        }
        return new Clearance(viewer, view);
    }

    /** Queues the run. {@code audit} writes any further record of it, in the same transaction. */
    public void request(Clearance clearance, Runnable audit) {
        long resultId = resultOf(clearance);
        throttle.use("secret look " + clearance.viewer.id(), LIMIT);
        database.write(handle -> {
            long id = handle.createUpdate(
                            "insert into secret_looks (result_id, user_id, requested_at) values (?, ?, ?)")
                    .bind(0, resultId)
                    .bind(1, clearance.viewer.id())
                    .bind(2, clock.instant())
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(long.class)
                    .one();
            audit.run();
            queue.add(LOOK, String.valueOf(id), clearance.viewer.id());
        });
    }

    /** The viewer's own newest look at the current result, if it is still kept. {@link News#watch} tells of its end. */
    public Optional<Look> latest(Clearance clearance) {
        return database.read(handle -> handle.select("""
                        select id, report from secret_looks where result_id = ? and user_id = ? and requested_at >= ?
                        order by id desc limit 1""", resultOf(clearance), clearance.viewer.id(), oldestKept())
                .map((row, context) -> {
                    byte[] report = row.getBytes("report");
                    return new Look(
                            row.getLong("id"), report == null ? null : Packed.unpack(report, SecretReport.class));
                })
                .findOne());
    }

    public Content file(Clearance clearance, SecretReport.Part part) {
        return latest(clearance)
                .map(Look::report)
                .map(report -> report.files().get(part))
                .map(file -> new ContentStore(database).get(file.sha256(), file.sizeBytes()))
                .orElseThrow(() -> new NotFound("A secret test is shown for an hour after it was run. Run it again."));
    }

    /** Everyone who has asked, about any of the submission's results, newest first. */
    public List<Entry> history(Clearance clearance) {
        return database.read(
                handle -> handle.select("""
                        select u.username, l.requested_at
                        from secret_looks l join results r on r.id = l.result_id join users u on u.id = l.user_id
                        where r.submission_id = ? order by l.id desc""", clearance.view.submission().id())
                        .mapTo(Entry.class)
                        .list());
    }

    /** The files go with all other contents that no problem names. */
    public void deleteExpired() {
        int unused = database.unsyncedTransaction(handle -> handle.execute(
                "update secret_looks set report = null where requested_at < ? and report is not null", oldestKept()));
    }

    /** The id of the result that a look is at, unless it has been run or has expired. */
    Optional<Long> pending(long id) {
        return database.read(handle -> handle.select(
                        "select result_id from secret_looks where id = ? and report is null and requested_at >= ?",
                        id,
                        oldestKept())
                .mapTo(long.class)
                .findOne());
    }

    SecretReport.Stored keep(Content content) {
        new ContentStore(database).put(content);
        return new SecretReport.Stored(content.sha256(), content.sizeBytes());
    }

    void end(long id, long submissionId, SecretReport report) {
        byte[] packed = Packed.pack(report);
        int unused = database.unsyncedTransaction(handle -> {
            news.changed(submissionId);
            return handle.execute("update secret_looks set report = ? where id = ? and report is null", packed, id);
        });
    }

    private Instant oldestKept() {
        return clock.instant().minus(KEPT);
    }

    private static long resultOf(Clearance clearance) {
        return secretFailure(clearance.view)
                .map(failure -> clearance.view.submission().resultId())
                .orElseThrow(() -> new NotFound("This submission's first failure was not on a secret test."));
    }
}
