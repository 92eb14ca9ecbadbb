package stringent.judge;

import stringent.problem.Limits;
import stringent.problem.Problem;
import stringent.problem.Sources;

/** Opens the sessions in which a problem's programs, and programs written for it, run. */
final class Tools {
    private final ProgramBuilder builder;
    private final Jvms jvms;
    private final Activity activity;
    private final Pacing pacing;

    Tools(ProgramBuilder builder, Jvms jvms, Activity activity, Pacing pacing) {
        this.builder = builder;
        this.jvms = jvms;
        this.activity = activity;
        this.pacing = pacing;
    }

    Tools pacedBy(Pacing other) {
        return new Tools(builder, jvms, activity, other);
    }

    Session session(Problem problem, Program program) {
        return new Session(jvms, activity, pacing, program, problem.limits().memoryBytes());
    }

    Tool open(Problem problem, Sources sources) {
        long heapBytes = Math.max(problem.limits().memoryBytes(), Limits.DEFAULT.memoryBytes());
        return new Tool(
                sources, new Session(jvms, activity, pacing, builder.buildTool(sources), heapBytes), problem.limits());
    }

    Tool reference(Problem problem) {
        return open(
                problem,
                problem.reference()
                        .orElseThrow(
                                () -> new JudgeFault(problem.name() + " has no reference solution to give answers."))
                        .sources());
    }
}
