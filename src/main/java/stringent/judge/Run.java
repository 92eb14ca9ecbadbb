package stringent.judge;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import stringent.inside.Channel;
import stringent.inside.RunReport;
import stringent.problem.Content;
import stringent.sandbox.ConfinedJvm;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Usage;

/** One finished run of a program. Its output can be read until its {@link Session} runs again. */
final class Run {
    private static final int MAX_STDERR_BYTES = 4000;
    private static final long DEEP_STACK_BYTES = 96L << 20;

    private final ConfinedJvm jvm;
    private final Usage usage;
    private final RunLimits limits;
    private final Optional<RunReport> report;

    Run(ConfinedJvm jvm, Usage usage, RunLimits limits) {
        this.jvm = jvm;
        this.usage = usage;
        this.limits = limits;
        this.report = switch (usage.ending()) {
            case DONE -> parse(jvm.bytes(Channel.REPORT));
            case EXITED -> Optional.of(RunReport.exited(usage.status(), false));
            default -> Optional.empty();
        };
    }

    /** Our runner never sends nonsense, so nonsense is the program's doing. */
    private static Optional<RunReport> parse(byte[] report) {
        try {
            return Optional.of(RunReport.read(report));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Ending ending() {
        return usage.ending();
    }

    Duration cpu() {
        return usage.cpu();
    }

    RunLimits limits() {
        return limits;
    }

    /** Empty if the program was killed, or has garbled it. */
    Optional<RunReport> report() {
        return report;
    }

    boolean endedWith(int status) {
        return report.filter(said -> said.exception().isEmpty() && said.status() == status)
                .isPresent();
    }

    /** A deep stack is resident memory. */
    boolean mayHaveBeenStoppedInRecursion() {
        return (usage.ending() == Ending.CPU_LIMIT || usage.ending() == Ending.MEMORY_LIMIT)
                && usage.peakBytes() > DEEP_STACK_BYTES;
    }

    boolean overflowedStack() {
        return report.filter(said -> said.exception().equals(StackOverflowError.class.getName()))
                .isPresent();
    }

    boolean leftJvmClean() {
        return report.filter(RunReport::clean).isPresent();
    }

    /** The verdict as far as it does not depend on the output. */
    Verdict verdict() {
        return switch (usage.ending()) {
            case CPU_LIMIT, WALL_LIMIT -> Verdict.TLE;
            case MEMORY_LIMIT -> Verdict.MLE;
            case OUTPUT_LIMIT -> Verdict.OLE;
            default -> endedWith(0) ? Verdict.AC : ranOutOfHeap() ? Verdict.MLE : Verdict.RTE;
        };
    }

    /** The JVM uses the same error when it is refused a thread. */
    private boolean ranOutOfHeap() {
        return report.filter(said -> said.exception().equals(OutOfMemoryError.class.getName()))
                .filter(said -> !said.message().contains("native thread"))
                .isPresent();
    }

    Content output() {
        return Content.from(() -> jvm.open(Channel.STDOUT));
    }

    /** A side channel's beginning, fit to show. */
    String note(Channel channel) {
        return Excerpt.escaped(Content.from(() -> jvm.open(channel)).head(MAX_STDERR_BYTES));
    }
}
