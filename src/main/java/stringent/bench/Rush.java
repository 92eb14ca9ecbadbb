package stringent.bench;

import static stringent.bench.BenchReport.number;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import stringent.bench.BenchReport.Target;

/** The last minute before a deadline: 300 students submit, while 100 others watch the scoreboard. */
final class Rush {
    static final int STUDENTS = 300;
    static final int WATCHERS = 100;

    private static final Duration WINDOW = Duration.ofSeconds(60);
    private static final Duration WATCHERS_ARRIVE_WITHIN = Duration.ofSeconds(20);
    private static final Duration POLL = Duration.ofSeconds(2);

    private final Server server;
    private final School school;
    private final Timings acknowledgements = new Timings();
    private final Timings pages = new Timings();
    private final Timings verdicts = new Timings();
    private final AtomicInteger right = new AtomicInteger();
    private final AtomicBoolean over = new AtomicBoolean();
    private final Random dice = new Random(1);

    Rush(Server server, School school) {
        this.server = server;
        this.school = school;
    }

    void run(BenchReport report, int heapMebibytes) {
        Crowd watchers = new Crowd(WATCHERS, i -> watch(school.students().get(STUDENTS + i)));
        try {
            new Crowd(STUDENTS, this::submit).join();
        } finally {
            over.set(true);
        }
        watchers.join();
        report.row(
                "Rush: verdicts",
                right + " of " + STUDENTS + " right; median wait " + number(verdicts.medianMillis() / 1000)
                        + " s, longest " + number(verdicts.percentileMillis(100) / 1000) + " s",
                new Target("all", right.get() == STUDENTS),
                Target.NONE);
        row(report, "Rush: acknowledgements", acknowledgements);
        row(report, "Rush: pages", pages);
        report.row(
                "Rush: server heap",
                "ran with `-Xmx" + heapMebibytes + "m`",
                new Target("512 MB", server.isAlive() && heapMebibytes <= 512),
                new Target("256 MB", server.isAlive() && heapMebibytes <= 256));
    }

    private static void row(BenchReport report, String measure, Timings timings) {
        double p95 = timings.percentileMillis(95);
        double p99 = timings.percentileMillis(99);
        report.row(
                measure,
                "p95 " + number(p95) + " ms, p99 " + number(p99) + " ms, of " + timings.count(),
                Target.atMost(p95, 300, " ms at p95"),
                Target.atMost(p99, 100, " ms at p99"));
    }

    /** One in twenty is slow, and five are wrong. Each opens the problem first, and the result's page afterwards. */
    private void submit(int student) {
        BenchClient client = server.client();
        BenchClient.Account account = school.students().get(student);
        String expected = student % 20 == 0 ? "TLE" : student % 20 <= 5 ? "WA" : "AC";
        String source = switch (expected) {
            case "TLE" -> Solutions.slow();
            case "WA" -> Solutions.wrong();
            default -> Solutions.Habit.PLAIN.source();
        };
        pauseWithin(WINDOW);
        pages.measure(() -> client.get(account, "/tasks/" + school.task().id()));
        long id = acknowledgements.measure(() -> client.submit(account, school.submitPath(), source));
        String verdict = verdicts.measure(() -> client.awaitResult(account, id, POLL))
                .get("verdict")
                .asText();
        right.addAndGet(verdict.equals(expected) ? 1 : 0);
        pages.measure(() -> client.get(account, "/submissions/" + id));
    }

    /** The server ends a live stream now and then. A browser only reconnects; this one loads the page again too. */
    private void watch(BenchClient.Account account) {
        String board = school.assignmentPath() + "/scoreboard";
        pauseWithin(WATCHERS_ARRIVE_WITHIN);
        while (!over.get()) {
            pages.measure(() -> server.client().get(account, board));
            server.client().get(account, board + "/live");
        }
    }

    private void pauseWithin(Duration span) {
        LockSupport.parkNanos(dice.nextLong(span.toNanos()));
    }
}
