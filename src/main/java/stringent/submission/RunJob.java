package stringent.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.RunSummary;
import stringent.judge.Trial;
import stringent.judge.Verdict;
import stringent.judge.author.Transformer;
import stringent.judge.suite.TestCase;
import stringent.language.CompileError;
import stringent.language.Program;
import stringent.problem.Group;
import stringent.problem.Problem;
import stringent.problem.StoredTest;
import stringent.queue.JobHandler;
import stringent.queue.Turn;
import stringent.queue.Workers;
import stringent.store.Versions;

/** Carries out what {@link PracticeRuns} has queued. */
public final class RunJob implements JobHandler {
    private final Judge judge;
    private final Versions versions;
    private final PracticeRuns runs;

    public RunJob(Judge judge, Versions versions, PracticeRuns runs) {
        this.judge = judge;
        this.versions = versions;
        this.runs = runs;
    }

    public void registerWith(Workers workers) {
        workers.register(PracticeRuns.RUN, this);
    }

    @Override
    public void run(String key, Turn turn) {
        long id = Long.parseLong(key);
        runs.pending(id).ifPresent(request -> runs.end(id, report(request, turn)));
    }

    @Override
    public void giveUp(String key, Throwable cause) {
        runs.end(
                Long.parseLong(key),
                new PracticeReport(
                        Verdict.JE,
                        "The judge could not finish this run, through no fault of your program. "
                                + "If you gave your own input, check it against the statement.",
                        List.of(),
                        List.of()));
    }

    private PracticeReport report(PracticeRuns.Request request, Turn turn) {
        Problem problem = versions.load(request.versionId());
        JudgeOptions options = JudgeOptions.ORDINARY.withForbidden(request.forbidden());
        try {
            return report(request, problem, judge.compile(problem, request.source(), options), turn);
        } catch (CompileError e) {
            return new PracticeReport(Verdict.CE, e.getMessage(), e.diagnostics(), List.of());
        }
    }

    private PracticeReport report(PracticeRuns.Request request, Problem problem, Program program, Turn turn) {
        try (Trial trial = judge.pacedBy(new TurnPacing(turn)).trial(problem, program)) {
            String own = request.input();
            Optional<String> doubt = own == null ? Optional.empty() : doubtAbout(own, problem, trial.transformer());
            List<PracticeReport.Case> cases = own == null
                    ? onSamples(problem, trial)
                    : List.of(onOwnInput(Content.of(own), trial, doubt.isEmpty()));
            Verdict verdict = cases.stream()
                    .map(each -> each.outcome().verdict())
                    .filter(each -> each != Verdict.AC)
                    .findFirst()
                    .orElse(Verdict.AC);
            return new PracticeReport(verdict, doubt.orElse(program.remark()), List.of(), cases);
        }
    }

    /** An input in the right format may still be one that the transform never makes, and then it has no answer. */
    private static Optional<String> doubtAbout(String input, Problem problem, Transformer transformer) {
        if (problem.transform().isEmpty() || transformer.shaped(input).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(
                transformer.knowsEveryInput()
                        ? "That is not a valid input for this problem: it cannot be derived as the statement describes. Your program ran on it, but there is no right answer."
                        : "This problem cannot tell whether your input is valid, so your output is not compared with an answer.");
    }

    private static PracticeReport.Case onOwnInput(Content input, Trial trial, boolean isValid) {
        RunSummary outcome = isValid ? trial.runFresh(input) : trial.runUnchecked(input);
        return new PracticeReport.Case("Your input", Excerpt.of(input), outcome);
    }

    /** The problem's other tests are not built for this, so a first run is as quick as any. */
    private static List<PracticeReport.Case> onSamples(Problem problem, Trial trial) {
        List<PracticeReport.Case> cases = new ArrayList<>();
        for (StoredTest sample : problem.samples()) {
            RunSummary outcome = onSample(sample, trial, false);
            if (outcome.verdict() != Verdict.AC && !cases.isEmpty()) {
                // As in judging, a rejection is never the doing of an earlier test.
                outcome = onSample(sample, trial, true);
            }
            cases.add(new PracticeReport.Case("Sample " + (cases.size() + 1), Excerpt.of(sample.input()), outcome));
            if (outcome.verdict() == Verdict.TLE) {
                break;
            }
        }
        return cases;
    }

    private static RunSummary onSample(StoredTest sample, Trial trial, boolean fresh) {
        if (sample.answer().isEmpty()) {
            return fresh ? trial.runFresh(sample.input()) : trial.run(sample.input());
        }
        TestCase test = new TestCase(
                Group.SAMPLE, sample.name(), "", sample.input(), sample.answer().get());
        return fresh ? trial.runFresh(test) : trial.run(test);
    }
}
