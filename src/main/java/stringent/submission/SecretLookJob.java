package stringent.submission;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import stringent.files.Excerpt;
import stringent.judge.Failure;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Progress;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.judge.suite.TestCase;
import stringent.judge.suite.TestSuite;
import stringent.language.CompileError;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.Turn;
import stringent.queue.Workers;
import stringent.store.Versions;
import stringent.submission.SecretReport.Part;

/** Carries out what {@link SecretLooks} has queued: one test of the version that judged, in a fresh JVM. */
public final class SecretLookJob implements JobHandler {
    private final Judge judge;
    private final Versions versions;
    private final Submissions submissions;
    private final Results results;
    private final SecretLooks looks;

    public SecretLookJob(Judge judge, Versions versions, Submissions submissions, Results results, SecretLooks looks) {
        this.judge = judge;
        this.versions = versions;
        this.submissions = submissions;
        this.results = results;
        this.looks = looks;
    }

    public void registerWith(Workers workers) {
        workers.register(SecretLooks.LOOK, this);
    }

    @Override
    public void run(String key, Turn turn) {
        long id = Long.parseLong(key);
        looks.pending(id).map(results::get).ifPresent(result -> {
            looks.end(id, result.submissionId(), report(result, judge.pacedBy(new TurnPacing(turn))));
        });
    }

    @Override
    public void giveUp(String key, Throwable cause) {
        long id = Long.parseLong(key);
        SecretReport report = SecretReport.failed("The judge could not run the test. Try again.");
        looks.pending(id).map(results::get).ifPresent(result -> looks.end(id, result.submissionId(), report));
    }

    private SecretReport report(Results.Result result, Judge paced) {
        Problem problem = versions.load(result.versionId());
        Submission submission = submissions.find(result.submissionId()).orElseThrow();
        Failure failure = Objects.requireNonNull(results.judgement(result.id()).failure());
        TestSuite suite = paced.tests(problem, Progress.NONE);
        TestCase test = suite.group(failure.group()).stream()
                .filter(each -> each.name().equals(failure.name()))
                .findFirst()
                .orElseThrow();
        try (Trial trial =
                paced.trial(problem, paced.compile(problem, submissions.source(submission), JudgeOptions.ORDINARY))) {
            Map<Part, SecretReport.Stored> files = new EnumMap<>(Part.class);
            RunSummary outcome = trial.runAsJudged(suite, test, output -> files.put(Part.OUTPUT, looks.keep(output)));
            files.put(Part.INPUT, looks.keep(test.input()));
            files.put(Part.ANSWER, looks.keep(test.answer()));
            String name = test.group() + "/" + test.name();
            return new SecretReport(new PracticeReport.Case(name, Excerpt.of(test.input()), outcome), "", files);
        } catch (CompileError e) {
            return SecretReport.failed("The program no longer compiles on this site's JDK: " + e.getMessage());
        }
    }
}
