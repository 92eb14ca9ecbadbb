package stringent.submission;

import java.util.concurrent.atomic.AtomicInteger;
import stringent.account.NewUser;
import stringent.account.Role;
import stringent.account.User;
import stringent.database.Database;
import stringent.database.DatabaseAddress;
import stringent.database.Eventually;
import stringent.database.TestClock;
import stringent.database.TestDatabase;
import stringent.judge.TestJudge;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Problem;
import stringent.problem.TestPackages;
import stringent.site.Site;
import stringent.site.SiteNode;

/** A site with one tiny problem, which is to print the word that was read. */
public final class EchoSite implements AutoCloseable {
    static final String REFERENCE = "submissions/accepted/Reference.java";
    public static final Problem ECHO = printing("s");
    public static final SourceFile RIGHT = program("s");

    /** Passes the sample, and fails on any word that has two a's together. */
    static final SourceFile WRONG = program("s.replace(\"aa\", \"a\")");

    private static final AtomicInteger USERS = new AtomicInteger();

    public final TestClock clock = new TestClock();
    public final Site site;
    final long versionId;
    private final DatabaseAddress address;
    private Site workerSite;
    private SiteNode node;

    public EchoSite(DatabaseAddress address, int submitLimit) {
        this.address = address;
        site = new Site(Database.open(address), clock, submitLimit);
        versionId = site.problems()
                .named(ECHO.name())
                .map(stored -> site.versions().of(stored.id()).get(stored.versionNumber() - 1))
                .orElseGet(() -> site.problems().create(ECHO, null))
                .id();
    }

    public static SourceFile program(String expression) {
        return new SourceFile("Echo.java", """
                public class Echo {
                    public static void main(String[] args) {
                        String s = new java.util.Scanner(System.in).next();
                        System.out.println(%s);
                    }
                }
                """.formatted(expression));
    }

    static Problem printing(String expression) {
        return TestPackages.problem(
                "shape.yaml",
                TestPackages.SHAPE,
                "data/sample/1.in",
                "word\n",
                REFERENCE,
                program(expression).text());
    }

    /** On PostgreSQL the jobs run as a worker's would: through another pool, under the role that the manual gives. */
    public EchoSite judging() {
        workerSite =
                address.isPostgres() ? new Site(Database.openMigrated(TestDatabase.asWorker(address)), clock, 0) : site;
        node = SiteNode.judging(workerSite, SiteNode.Kind.WORKER, TestJudge.shared(), 2);
        return this;
    }

    public User user(Role role) {
        return site.accounts().users().create(new NewUser("user" + USERS.incrementAndGet(), role));
    }

    /** Adds a version whose reference prints this expression of the word {@code s}. */
    long version(String expression) {
        return site.problems()
                .update(site.problems().named(ECHO.name()).orElseThrow(), printing(expression), null)
                .id();
    }

    long submit(User user, SourceFile source) {
        return submit(user, versionId, source);
    }

    long submit(User user, long version, SourceFile source) {
        return site.intake()
                .submit(new NewSubmission(
                        user, version, null, JudgingRule.NONE, SourceSet.of(source), clock.instant()));
    }

    public Submission find(long id) {
        return site.submissions().find(id).orElseThrow();
    }

    SubmissionView settled(User viewer, long id) {
        Eventually.until(
                "submission " + id + " is settled",
                () -> site.views().view(viewer, id).settled());
        return site.views().view(viewer, id);
    }

    @Override
    public void close() {
        if (node != null) {
            node.close();
            workerSite.close();
        }
        site.close();
    }
}
