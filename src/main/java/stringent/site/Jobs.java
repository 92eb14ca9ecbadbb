package stringent.site;

import stringent.judge.Judge;
import stringent.queue.Workers;
import stringent.submission.JudgingJobs;
import stringent.submission.RunJob;
import stringent.submission.SecretLookJob;
import stringent.submission.StepJob;

/** Every kind of queued job, wired to its handler. */
final class Jobs {
    private Jobs() {}

    static Workers workers(Site site, Judge judge, int count) {
        Workers workers = new Workers(site.queue(), count);
        new JudgingJobs(
                        judge,
                        site.database(),
                        site.versions(),
                        site.submissions(),
                        site.results(),
                        site.rejudges(),
                        site.news())
                .registerWith(workers);
        new RunJob(judge, site.versions(), site.runs()).registerWith(workers);
        new StepJob(judge, site.versions(), site.steppedRuns()).registerWith(workers);
        new SecretLookJob(judge, site.versions(), site.submissions(), site.results(), site.secretLooks())
                .registerWith(workers);
        site.sampleAnswers().registerWith(workers, judge);
        site.authoring().jobs(judge).forEach(workers::register);
        return workers;
    }
}
