package stringent.submission;

import stringent.explain.stepping.Stepper;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.Verdict;
import stringent.language.CompileError;
import stringent.language.Program;
import stringent.problem.Problem;
import stringent.queue.JobHandler;
import stringent.queue.Postponed;
import stringent.queue.Turn;
import stringent.queue.Workers;
import stringent.store.Versions;

/** Carries out what {@link SteppedRuns} has queued. */
public final class StepJob implements JobHandler {
    private final Judge judge;
    private final Versions versions;
    private final SteppedRuns runs;

    public StepJob(Judge judge, Versions versions, SteppedRuns runs) {
        this.judge = judge;
        this.versions = versions;
        this.runs = runs;
    }

    public void registerWith(Workers workers) {
        workers.register(SteppedRuns.STEP, this);
    }

    @Override
    public void run(String key, Turn turn) {
        long id = Long.parseLong(key);
        runs.pending(id).ifPresent(order -> record(id, order, turn));
    }

    private void record(long id, SteppedRuns.Order order, Turn turn) {
        Problem problem = versions.load(order.versionId());
        try {
            Program program = judge.compile(problem, order.source(), JudgeOptions.ORDINARY);
            runs.end(
                    id,
                    new Stepper(judge.pacedBy(new TurnPacing(turn)))
                            .record(problem, program, order.input(), order.wrongEntry(), turn::mustGiveWay)
                            .orElseThrow(Postponed::new));
        } catch (CompileError e) {
            runs.fail(id, Verdict.CE, e.getMessage());
        }
    }

    @Override
    public void giveUp(String key, Throwable cause) {
        runs.fail(
                Long.parseLong(key),
                Verdict.JE,
                "The judge could not record this run, through no fault of your program.");
    }
}
