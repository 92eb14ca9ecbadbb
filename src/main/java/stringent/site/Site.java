package stringent.site;

import java.security.SecureRandom;
import java.time.Clock;
import stringent.account.Accounts;
import stringent.authoring.draft.Authoring;
import stringent.course.access.AccessPolicy;
import stringent.database.Database;
import stringent.database.Signals;
import stringent.database.SiteSettings;
import stringent.queue.JobQueue;
import stringent.store.Problems;
import stringent.store.Versions;
import stringent.submission.Intake;
import stringent.submission.News;
import stringent.submission.Oversight;
import stringent.submission.Practice;
import stringent.submission.PracticeRuns;
import stringent.submission.Rejudges;
import stringent.submission.Results;
import stringent.submission.SampleAnswers;
import stringent.submission.SecretLooks;
import stringent.submission.SteppedRuns;
import stringent.submission.SubmissionViews;
import stringent.submission.Submissions;

/** Every service of one site, wired to its database. Making one starts no work: a {@link SiteNode} does that. */
public final class Site implements AutoCloseable {
    public static final int DEFAULT_PORT = 8080;

    private final Database database;
    private final Clock clock;
    private final Signals signals;
    private final SiteSettings settings;
    private final Accounts accounts;
    private final JobQueue queue;
    private final Versions versions;
    private final Problems problems;
    private final News news;
    private final Submissions submissions;
    private final Intake intake;
    private final Results results;
    private final Rejudges rejudges;
    private final SubmissionViews views;
    private final Practice practice;
    private final PracticeRuns runs;
    private final SteppedRuns steppedRuns;
    private final SecretLooks secretLooks;
    private final SampleAnswers sampleAnswers;
    private final SiteStatus status;
    private final Teaching teaching;
    private final Authoring authoring;
    private final Scorekeeping scorekeeping;

    /** Takes the database over, and closes it. The limit is submissions per user per minute; 0 means none. */
    public Site(Database database, Clock clock, int submitLimit) {
        this.database = database;
        this.clock = clock;
        signals = new Signals(database);
        settings = new SiteSettings(database);
        accounts = new Accounts(database, clock);
        queue = new JobQueue(database, signals);
        versions = new Versions(database, clock);
        problems = new Problems(database, clock, versions);
        news = new News(signals);
        submissions = new Submissions(database);
        intake = new Intake(database, queue, news, submitLimit);
        results = new Results(database, clock, queue, news);
        rejudges = new Rejudges(database, clock, queue, results, news);
        sampleAnswers = new SampleAnswers(database, signals, queue, versions);
        status = new SiteStatus(database, queue, submissions, results);

        authoring = Authoring.on(database, clock, queue, problems, versions);

        Oversight oversight = new AccessPolicy(database, clock);
        teaching = Teaching.wire(database, clock, accounts, problems, versions, intake, results);
        scorekeeping = Scorekeeping.wire(database, clock, teaching, problems, versions, submissions, rejudges);
        views = new SubmissionViews(submissions, results, queue, news, oversight);
        practice = new Practice(problems, intake, settings, oversight, teaching.openings()::openTo, clock);
        runs = new PracticeRuns(database, clock, queue, versions, accounts.throttle(), news, oversight);
        steppedRuns = new SteppedRuns(database, queue, accounts.throttle(), versions, runs);
        secretLooks = new SecretLooks(database, clock, queue, accounts.throttle(), news, authoring.drafts()::mayExport);
    }

    public Database database() {
        return database;
    }

    public Clock clock() {
        return clock;
    }

    public SiteSettings settings() {
        return settings;
    }

    public Accounts accounts() {
        return accounts;
    }

    public JobQueue queue() {
        return queue;
    }

    public Versions versions() {
        return versions;
    }

    public Problems problems() {
        return problems;
    }

    public News news() {
        return news;
    }

    public Submissions submissions() {
        return submissions;
    }

    public Intake intake() {
        return intake;
    }

    public Results results() {
        return results;
    }

    public Rejudges rejudges() {
        return rejudges;
    }

    public SubmissionViews views() {
        return views;
    }

    public Practice practice() {
        return practice;
    }

    public SteppedRuns steppedRuns() {
        return steppedRuns;
    }

    public PracticeRuns runs() {
        return runs;
    }

    public SecretLooks secretLooks() {
        return secretLooks;
    }

    public Scorekeeping scorekeeping() {
        return scorekeeping;
    }

    public Authoring authoring() {
        return authoring;
    }

    public Teaching teaching() {
        return teaching;
    }

    public SampleAnswers sampleAnswers() {
        return sampleAnswers;
    }

    public SiteStatus status() {
        return status;
    }

    /** Where users last reached the site, for the links that commands print. It has no slash at the end. */
    public String url() {
        return settings.get("url").orElse("http://127.0.0.1:" + DEFAULT_PORT);
    }

    public void rememberUrl(String url) {
        if (!url.equals(url())) {
            settings.set("url", url);
        }
    }

    /** What this site's secret tests are generated from, so that they differ from those of every other site. */
    public long secretSeed() {
        return Long.parseLong(settings.getOrCreate("secret-seed", () -> String.valueOf(new SecureRandom().nextLong())));
    }

    @Override
    public void close() {
        signals.close();
        database.close();
    }
}
