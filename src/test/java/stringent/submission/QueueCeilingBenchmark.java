package stringent.submission;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.TestDatabase;
import stringent.judge.Judgement;
import stringent.judge.TestResult;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.queue.JobHandler;
import stringent.queue.Turn;
import stringent.queue.Workers;
import stringent.site.Site;

/**
 * What storing and queueing alone can bear: real submissions and results of the usual size, with a judge that takes no
 * time. It is no part of the test suite; run it with {@code mvn -Dquick test -Dtest=QueueCeilingBenchmark}.
 */
class QueueCeilingBenchmark {
    private static final int SUBMISSIONS = 2000;
    private static final int ONE_BY_ONE = 101;
    private static final int SENDERS = 8;
    private static final SourceFile SOURCE = EchoSite.program("s /* " + "a comment ".repeat(200) + "*/");
    private static final Judgement ACCEPTED = new Judgement(
            Verdict.AC,
            100,
            "",
            List.of(),
            List.of(),
            IntStream.range(0, 335)
                    .mapToObj(i -> new TestResult("small", "test" + i, Verdict.AC, i % 7))
                    .toList(),
            null);

    private final Semaphore stored = new Semaphore(0);

    @Test
    void onH2() {
        measure("H2, 1 node", TestDatabase.H2.migrated(), 1);
    }

    /** H2 reuses space 45 seconds after it is freed, so the file should level off by then. */
    @Test
    void sizeOfTheH2FileAtTwentySubmissionsASecond() throws IOException {
        Path folder = TestDatabase.newFolder();
        try (EchoSite echo = new EchoSite(DatabaseAddress.embedded(folder), 0);
                Workers workers = instantJudge(echo.site)) {
            workers.start("node");
            User user = echo.user(Role.STUDENT);
            long start = System.nanoTime();
            for (int i = 1; i <= 3000; i++) {
                echo.submit(user, SOURCE);
                LockSupport.parkNanos(start + i * 50_000_000L - System.nanoTime());
                if (i % 500 == 0) {
                    System.out.printf(
                            "H2 file after %d submissions: %d MB%n",
                            i, Files.size(folder.resolve("stringent.mv.db")) >> 20);
                }
            }
        }
    }

    @Test
    void onPostgres() {
        measure("PostgreSQL, 2 nodes", TestDatabase.POSTGRES.migrated(), 2);
    }

    private void measure(String label, DatabaseAddress address, int nodes) {
        try (EchoSite echo = new EchoSite(address, 1_000_000)) {
            List<User> users = echo.site
                    .database()
                    .transaction(handle -> IntStream.range(0, SUBMISSIONS)
                            .mapToObj(
                                    i -> echo.site.accounts().users().create(new NewUser("student" + i, Role.STUDENT)))
                            .toList());
            double intake = perSecond(() -> IntStream.range(0, SENDERS)
                    .mapToObj(sender -> CompletableFuture.runAsync(
                            () -> IntStream.iterate(sender, i -> i < SUBMISSIONS, i -> i + SENDERS)
                                    .forEach(i -> echo.submit(users.get(i), SOURCE)),
                            work -> new Thread(work).start()))
                    .toList()
                    .forEach(CompletableFuture::join));

            List<Site> sites = IntStream.range(0, nodes)
                    .mapToObj(i -> i == 0 ? echo.site : new Site(Database.open(address), Clock.systemUTC(), 0))
                    .toList();
            List<Workers> workers = sites.stream().map(this::instantJudge).toList();
            double drain = perSecond(() -> {
                workers.forEach(node -> node.start("node" + workers.indexOf(node)));
                stored.acquireUninterruptibly(SUBMISSIONS);
            });
            long[] delays = LongStream.range(0, ONE_BY_ONE)
                    .map(i -> nanos(() -> {
                        echo.submit(users.get((int) i), SOURCE);
                        stored.acquireUninterruptibly();
                    }))
                    .sorted()
                    .toArray();
            assertThat(echo.site.submissions().count(SubmissionFilter.ALL.unjudged()))
                    .isZero();
            workers.forEach(Workers::close);
            sites.stream().skip(1).forEach(Site::close);
            System.out.printf(
                    "%s: takes in %.0f a second, works off %.0f a second, %.1f ms from submit to stored result when idle%n",
                    label, intake, drain, delays[ONE_BY_ONE / 2] / 1e6);
        }
    }

    private Workers instantJudge(Site site) {
        Workers workers = new Workers(site.queue(), 2);
        workers.register(Intake.JUDGE, new JobHandler() {
            @Override
            public void run(String key, Turn turn) {
                Submission submission =
                        site.submissions().find(Long.parseLong(key)).orElseThrow();
                assertThat(site.submissions().source(submission).first().bytes())
                        .isEqualTo(SOURCE.bytes());
                if (site.results().storeFirst(submission, ACCEPTED, Optional.empty())) {
                    stored.release();
                }
            }

            @Override
            public void giveUp(String key, Throwable cause) {
                stored.release();
            }
        });
        return workers;
    }

    private static double perSecond(Runnable work) {
        return SUBMISSIONS * 1e9 / nanos(work);
    }

    private static long nanos(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return System.nanoTime() - start;
    }
}
