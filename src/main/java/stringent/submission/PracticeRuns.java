package stringent.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import stringent.account.Throttle;
import stringent.account.User;
import stringent.database.Database;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.shape.text.Tidying;
import stringent.store.Versions;

/**
 * Tries a program on the samples or on a student's own input. A run is no submission and costs no attempt. It goes
 * through the queue all the same, since the node that takes the request may have no sandbox.
 */
public final class PracticeRuns {
    public static final int MAX_INPUT_BYTES = 64 * 1024;

    static final JobKind RUN = new JobKind("run", Lane.VERDICT);

    private static final Throttle.Limit LIMIT =
            new Throttle.Limit(20, Duration.ofMinutes(1), "Too many runs: this site does 20 a minute for each person.");
    private static final Duration KEPT = Duration.ofHours(1);

    /** A run and its place in line, which is 0 once it has started. The report is null until it has ended. */
    public record Run(
            long id,
            long versionId,
            @Nullable Long assignmentId,
            int place,
            SourceListing listing,
            @Nullable PracticeReport report) {}

    /** What was asked. Its input is null for the samples. */
    record Request(
            long versionId,
            @Nullable Long assignmentId,
            ForbiddenCalls forbidden,
            SourceSet source,
            @Nullable String input) {
        static Request in(ResultSet row) throws SQLException {
            byte[] input = row.getBytes("own_input");
            return new Request(
                    row.getLong("version_id"),
                    row.getObject("assignment_id", Long.class),
                    ForbiddenCalls.fromText(row.getString("forbidden")),
                    SourceListing.sources(row.getBytes("listing"), row.getString("file_name"), row.getBytes("source")),
                    input == null ? null : new String(input, UTF_8));
        }
    }

    private final Database database;
    private final Clock clock;
    private final JobQueue queue;
    private final Versions versions;
    private final Throttle throttle;
    private final News news;
    private final Oversight oversight;

    public PracticeRuns(
            Database database,
            Clock clock,
            JobQueue queue,
            Versions versions,
            Throttle throttle,
            News news,
            Oversight oversight) {
        this.database = database;
        this.clock = clock;
        this.queue = queue;
        this.versions = versions;
        this.throttle = throttle;
        this.news = news;
        this.oversight = oversight;
    }

    /** The help that this person gets with runs there. The assignment is null for practice. */
    public HelpGiven help(User user, long versionId, @Nullable Long assignmentId) {
        return oversight.help(user, versions.get(versionId).problemId(), assignmentId);
    }

    /**
     * Queues a run and returns its id. The caller has checked that the student may open this version of the problem.
     *
     * @param ownInput as typed; null for the samples
     */
    public long start(
            User user,
            long versionId,
            @Nullable Long assignmentId,
            ForbiddenCalls forbidden,
            SourceSet source,
            @Nullable String ownInput) {
        SourceSet checked = source.checked();
        Problem problem = versions.load(versionId);
        if (ownInput == null && problem.samples().isEmpty()) {
            throw new UserError("This problem has no samples to run on.");
        }
        if (ownInput != null) {
            requireOwnInput(help(user, versionId, assignmentId));
        }
        String input = ownInput == null ? null : checkedInput(problem, ownInput);
        throttle.use("run " + user.id(), LIMIT);
        return database.unsyncedTransaction(handle -> {
            long id = insert(handle, user, new Request(versionId, assignmentId, forbidden, checked, input));
            queue.add(RUN, String.valueOf(id), user.id());
            return id;
        });
    }

    /** One of the viewer's own runs. {@link News#watchRun} tells when it ends. */
    public Run get(User viewer, long id) {
        return find(viewer, id, RUN)
                .orElseThrow(() -> new NotFound("There is no such run. Runs are kept for an hour."));
    }

    Optional<Run> find(User viewer, long id, JobKind kind) {
        int place = queue.standing(kind, String.valueOf(id))
                .map(JobQueue.Standing::place)
                .orElse(0);
        return database.read(handle -> handle.select("""
                        select version_id, assignment_id, report, file_name, listing, octet_length(source) as size_bytes
                        from runs where id = ? and user_id = ? and stepped = ?""", id, viewer.id(), !kind.equals(RUN))
                .map((row, context) -> {
                    byte[] report = row.getBytes("report");
                    return new Run(
                            id,
                            row.getLong("version_id"),
                            row.getObject("assignment_id", Long.class),
                            place,
                            SourceListing.unpacked(
                                    row.getBytes("listing"), row.getString("file_name"), row.getInt("size_bytes")),
                            report == null ? null : Packed.unpack(report, PracticeReport.class));
                })
                .findOne());
    }

    long insert(Handle handle, User user, Request request) {
        SourceSet source = request.source();
        String input = request.input();
        return handle.createUpdate("""
                        insert into runs (user_id, version_id, file_name, source, own_input, created_at, forbidden, listing,
                                          assignment_id)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .bind(0, user.id())
                .bind(1, request.versionId())
                .bind(2, SourceListing.fileName(source))
                .bind(3, SourceListing.joined(source))
                .bind(4, input == null ? null : input.getBytes(UTF_8))
                .bind(5, clock.instant())
                .bind(6, request.forbidden().text())
                .bind(7, SourceListing.packed(source))
                .bind(8, request.assignmentId())
                .executeAndReturnGeneratedKeys("id")
                .mapTo(long.class)
                .one();
    }

    public void deleteExpired() {
        int unused = database.unsyncedTransaction(handle -> handle.execute(
                "delete from runs where created_at < ?", clock.instant().minus(KEPT)));
    }

    Optional<Request> pending(long id) {
        return database.read(handle -> handle.select("select * from runs where id = ? and report is null", id)
                .map((row, context) -> Request.in(row))
                .findOne());
    }

    void end(long id, PracticeReport report) {
        byte[] packed = Packed.pack(report);
        int unused = database.unsyncedTransaction(handle -> {
            news.runEnded(id);
            return handle.execute("update runs set report = ? where id = ? and report is null", packed, id);
        });
    }

    private static void requireOwnInput(HelpGiven help) {
        if (!help.level().allowsOwnInput()) {
            throw new NotAllowed(
                    help.exam()
                            ? "During an exam a program can be run on the samples only."
                            : "Your instructor has turned help off for this problem, so a program can be run on the samples only.");
        }
    }

    private static String checkedInput(Problem problem, String typed) {
        byte[] input = problem.shape()
                .map(shape -> shape.tidy(typed))
                .orElseGet(() -> Tidying.whole(typed))
                .getBytes(UTF_8);
        if (input.length > MAX_INPUT_BYTES) {
            throw new UserError("Your input is over " + MAX_INPUT_BYTES / 1024 + " KiB, the most that a run takes.");
        }
        try {
            if (problem.shape().isPresent()) {
                problem.shape().get().validate(new ByteArrayInputStream(input)).ifPresent(violation -> {
                    throw new UserError("That is not a valid input for this problem. " + violation.message());
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new String(input, UTF_8);
    }
}
