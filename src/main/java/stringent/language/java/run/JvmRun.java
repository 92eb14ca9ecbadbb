package stringent.language.java.run;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import stringent.files.Content;
import stringent.files.Excerpt;
import stringent.inside.Channel;
import stringent.inside.RunReport;
import stringent.language.Crash;
import stringent.language.Run;
import stringent.sandbox.ConfinedProcess;
import stringent.sandbox.Ending;
import stringent.sandbox.RunLimits;
import stringent.sandbox.Usage;

/** A run in a JVM: what the launcher measured from outside, and what the runner inside reported. */
final class JvmRun implements Run {
    private static final int MAX_STDERR_BYTES = 4000;
    private static final long DEEP_STACK_BYTES = 96L << 20;

    private final JavaProgram program;
    private final ConfinedProcess jvm;
    private final Usage usage;
    private final RunLimits limits;
    private final Optional<RunReport> report;

    JvmRun(JavaProgram program, ConfinedProcess jvm, Usage usage, RunLimits limits) {
        this.program = program;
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

    @Override
    public Duration cpu() {
        return usage.cpu();
    }

    RunLimits limits() {
        return limits;
    }

    /** Empty if the program was killed, or has garbled it. */
    Optional<RunReport> report() {
        return report;
    }

    @Override
    public boolean endedWith(int status) {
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

    @Override
    public Optional<Trouble> trouble() {
        if (endedWith(0)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (usage.ending()) {
                    case CPU_LIMIT, WALL_LIMIT -> Trouble.OUT_OF_TIME;
                    case MEMORY_LIMIT -> Trouble.OUT_OF_MEMORY;
                    case OUTPUT_LIMIT -> Trouble.TOO_MUCH_OUTPUT;
                    default -> ranOutOfHeap() ? Trouble.OUT_OF_MEMORY : Trouble.FAILED;
                });
    }

    @Override
    public String describe(boolean secret) {
        return new RunMessages(program, this, secret).describe();
    }

    @Override
    public Optional<Crash> crash(boolean secret) {
        return new RunMessages(program, this, secret).crash();
    }

    /** The JVM uses the same error when it is refused a thread. */
    boolean ranOutOfHeap() {
        return report.filter(said -> said.exception().equals(OutOfMemoryError.class.getName()))
                .filter(said -> !said.message().contains("native thread"))
                .isPresent();
    }

    @Override
    public Content output() {
        return Content.from(() -> jvm.open(Channel.STDOUT));
    }

    @Override
    public String note(Channel channel) {
        return Excerpt.escaped(Content.from(() -> jvm.open(channel)).head(MAX_STDERR_BYTES));
    }
}
