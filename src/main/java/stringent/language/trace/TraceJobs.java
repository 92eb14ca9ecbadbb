package stringent.language.trace;

import java.time.Duration;
import stringent.files.Content;
import stringent.language.Job;
import stringent.sandbox.RunLimits;

/** Steps are what bounds a traced run. Its time is limited only against work that no probe sees, and against sleep. */
public final class TraceJobs {
    private static final RunLimits LIMITS = RunLimits.of(Duration.ofSeconds(10), 32L << 20);

    private TraceJobs() {}

    public static Job on(String input) {
        return Job.of(Content.of(input), LIMITS);
    }

    public static Job on(String input, Duration cpuLimit) {
        return Job.of(Content.of(input), LIMITS.withCpu(cpuLimit));
    }
}
