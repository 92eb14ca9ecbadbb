package stringent.submission;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stringent.account.Throttle;
import stringent.account.User;
import stringent.database.Database;
import stringent.explain.stepping.Recording;
import stringent.explain.stepping.WrongEntry;
import stringent.files.NotAllowed;
import stringent.files.NotFound;
import stringent.files.UserError;
import stringent.judge.Verdict;
import stringent.language.ForbiddenCalls;
import stringent.language.SourceSet;
import stringent.queue.JobKind;
import stringent.queue.JobQueue;
import stringent.queue.Lane;
import stringent.store.Versions;

/** Runs that are recorded, to be stepped through. They are kept like other {@link PracticeRuns}, and give way to verdicts. */
public final class SteppedRuns {
    public static final int MOST_INPUT_CHARACTERS = 1000;

    static final JobKind STEP = new JobKind("step", Lane.EXPLANATION);

    private static final Throttle.Limit LIMIT = new Throttle.Limit(
            10, Duration.ofMinutes(1), "Too many recordings: this site makes 10 a minute for each person.");

    /**
     * A program, and a public input that its viewer has been shown.
     *
     * @param assignmentId null for practice
     */
    public record Order(
            long versionId,
            @Nullable Long assignmentId,
            SourceSet source,
            String input,
            @Nullable WrongEntry wrongEntry) {}

    /**
     * How far a recording has come.
     *
     * @param place in line; 0 once it has started
     * @param report null until it has ended; its message says why there is no recording
     */
    public record State(
            long id, long versionId, int place, @Nullable PracticeReport report) {}

    private final Database database;
    private final JobQueue queue;
    private final Throttle throttle;
    private final Versions versions;
    private final PracticeRuns runs;

    public SteppedRuns(Database database, JobQueue queue, Throttle throttle, Versions versions, PracticeRuns runs) {
        this.database = database;
        this.queue = queue;
        this.throttle = throttle;
        this.versions = versions;
        this.runs = runs;
    }

    public static boolean takes(String input) {
        return input.length() <= MOST_INPUT_CHARACTERS;
    }

    /** The program of an ordinary run on one of its cases, counted from 0. */
    public Order orderFor(PracticeRuns.Run run, int caseIndex) {
        PracticeReport report = run.report();
        if (report == null || caseIndex < 0 || caseIndex >= report.cases().size()) {
            throw new NotFound("This run has no such case to step through.");
        }
        return order(
                run.id(),
                () -> versions.load(run.versionId())
                        .samples()
                        .get(caseIndex)
                        .input()
                        .text());
    }

    /** Queues the recording, and returns its id. */
    public long start(User user, Order order) {
        requireHelp(user, order.versionId(), order.assignmentId());
        if (!takes(order.input())) {
            throw new UserError(String.format(
                    Locale.ROOT,
                    "An input can be stepped through only if it has at most %,d characters.",
                    MOST_INPUT_CHARACTERS));
        }
        throttle.use("step " + user.id(), LIMIT);
        WrongEntry wrongEntry = order.wrongEntry();
        byte[] packed = wrongEntry == null ? null : Packed.pack(wrongEntry);
        var request = new PracticeRuns.Request(
                order.versionId(), order.assignmentId(), ForbiddenCalls.NONE, order.source(), order.input());
        return database.unsyncedTransaction(handle -> {
            long id = runs.insert(handle, user, request);
            handle.createUpdate("update runs set stepped = true, wrong_entry = ? where id = ?")
                    .bind(0, packed)
                    .bind(1, id)
                    .execute();
            queue.add(STEP, String.valueOf(id), user.id());
            return id;
        });
    }

    /** One of the viewer's own, for as long as they may step: an exam may have begun since. {@link News#watchRun} tells when it ends. */
    public State get(User viewer, long id) {
        PracticeRuns.Run run = runs.find(viewer, id, STEP)
                .orElseThrow(() -> new NotFound("There is no such recording. Recordings are kept for an hour."));
        requireHelp(viewer, run.versionId(), run.assignmentId());
        return new State(id, run.versionId(), run.place(), run.report());
    }

    public Order order(State state) {
        return order(state.id());
    }

    public Optional<Recording> recording(State state) {
        return database.read(handle -> handle.select(
                                "select recording from runs where id = ? and recording is not null", state.id())
                        .mapTo(byte[].class)
                        .findOne())
                .map(packed -> Packed.unpack(packed, Recording.class));
    }

    Optional<Order> pending(long id) {
        return runs.pending(id).map(unused -> order(id));
    }

    /** Whoever hears of the end finds the recording there. */
    void end(long id, Recording recording) {
        byte[] packed = Packed.pack(recording);
        int unused = database.unsyncedTransaction(
                handle -> handle.execute("update runs set recording = ? where id = ? and report is null", packed, id));
        runs.end(id, new PracticeReport(Verdict.AC, "", List.of(), List.of()));
    }

    void fail(long id, Verdict verdict, String why) {
        runs.end(id, new PracticeReport(verdict, why, List.of(), List.of()));
    }

    private Order order(long id) {
        return order(id, () -> "");
    }

    private Order order(long id, Supplier<String> sample) {
        return database.read(handle -> handle.select("select * from runs where id = ?", id)
                        .map((row, context) -> {
                            PracticeRuns.Request request = PracticeRuns.Request.in(row);
                            byte[] wrongEntry = row.getBytes("wrong_entry");
                            return new Order(
                                    request.versionId(),
                                    request.assignmentId(),
                                    request.source(),
                                    Objects.requireNonNullElseGet(request.input(), sample),
                                    wrongEntry == null ? null : Packed.unpack(wrongEntry, WrongEntry.class));
                        })
                        .findOne())
                .orElseThrow(() -> new NotFound("There is no such recording. Recordings are kept for an hour."));
    }

    private void requireHelp(User user, long versionId, @Nullable Long assignmentId) {
        HelpGiven help = runs.help(user, versionId, assignmentId);
        if (!help.level().allowsStepping()) {
            throw new NotAllowed(
                    help.exam()
                            ? "During an exam a program cannot be stepped through."
                            : "The help that your instructor has chosen for this problem does not include stepping.");
        }
    }
}
