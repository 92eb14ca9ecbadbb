package stringent.judge;

import stringent.problem.Limits;
import stringent.problem.Problem;
import stringent.problem.Sources;

/** Opens the sessions in which a problem's programs, and programs written for it, run. */
final class Tools {
    private final ProgramBuilder builder;
    private final Jvms jvms;
    private final Activity activity;

    Tools(ProgramBuilder builder, Jvms jvms, Activity activity) {
        this.builder = builder;
        this.jvms = jvms;
        this.activity = activity;
    }

    Session session(Problem problem, Program program) {
        return new Session(jvms, activity, program, problem.limits().memoryBytes());
    }

    Tool open(Problem problem, Sources sources) {
        long heapBytes = Math.max(problem.limits().memoryBytes(), Limits.DEFAULT.memoryBytes());
        return new Tool(sources, new Session(jvms, activity, builder.buildTool(sources), heapBytes), problem.limits());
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
