package stringent.language.java.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stringent.files.Excerpt;
import stringent.files.RelativeNames;
import stringent.inside.RunReport;
import stringent.language.Crash;
import stringent.language.Facility;
import stringent.language.java.jvm.JvmPlan;

/**
 * Says why a run did not end well. The runner's report is the program's to forge, so on a secret test nothing in it is
 * repeated that could carry the input: only a place in the source and the name of one of the JDK's exceptions.
 */
public final class RunMessages {
    private static final Set<String> FILE_TROUBLE = Set.of(
            "java.io.FileNotFoundException",
            "java.nio.file.NoSuchFileException",
            "java.nio.file.AccessDeniedException");

    private final JavaProgram program;
    private final JvmRun run;
    private final boolean secret;

    RunMessages(JavaProgram program, JvmRun run, boolean secret) {
        this.program = program;
        this.run = run;
        this.secret = secret;
    }

    String describe() {
        String limit = seconds(run.limits().cpu().toMillis());
        return switch (run.ending()) {
            case CPU_LIMIT -> "The program was stopped after " + limit + " of CPU time.";
            case WALL_LIMIT -> "The program slept or waited past the limit of " + limit + "." + whatWaits();
            case MEMORY_LIMIT -> "The program used too much memory outside the heap, in stacks or native buffers.";
            case OUTPUT_LIMIT ->
                "The program printed more than " + (run.limits().outputBytes() >> 20) + " MiB.";
            case THREAD_LIMIT -> tooManyThreads();
            case SIGNALLED, STALLED -> "The program crashed the JVM.";
            case DONE, EXITED -> crash().map(this::describe).orElseGet(this::describeExit);
        };
    }

    private String whatWaits() {
        Set<Facility> used = program.facilities();
        if (used.contains(Facility.EXECUTORS)) {
            return " Does it wait for a thread that never ends, or leave an executor running?";
        }
        return used.contains(Facility.THREADS) ? " Does it wait for a thread that never ends?" : "";
    }

    Optional<Crash> crash() {
        return run.report().filter(report -> !report.exception().isEmpty()).map(this::crashOf);
    }

    private Crash crashOf(RunReport report) {
        List<RunReport.Frame> frames = report.frames().stream()
                .filter(frame -> program.hasLine(frame.file(), frame.line()))
                .toList();
        String file = frames.isEmpty() ? "" : program.shownName(frames.get(0).file());
        int line = frames.isEmpty() ? 0 : frames.get(0).line();
        String sourceLine = frames.isEmpty() ? "" : program.line(frames.get(0).file(), line);
        if (secret) {
            return new Crash(
                    isJdkException(report.exception()) ? report.exception() : "an exception",
                    "",
                    file,
                    line,
                    sourceLine,
                    List.of());
        }
        List<String> trace = frames.stream()
                .map(frame -> shown(frame.method() + "(" + RelativeNames.lastPart(program.shownName(frame.file())) + ":"
                        + frame.line() + ")"))
                .toList();
        return new Crash(shown(report.exception()), shown(report.message()), file, line, sourceLine, trace);
    }

    private String describe(Crash crash) {
        String at = placeOf(crash);
        if (crash.exception().equals(StackOverflowError.class.getName())) {
            return "Stack overflow" + at + ": the recursion does not end, or goes millions of calls deep.";
        }
        if (crash.exception().equals(OutOfMemoryError.class.getName())) {
            return run.ranOutOfHeap() ? "The program ran out of memory" + at + "." : tooManyThreads();
        }
        String name = crash.exception().substring(crash.exception().lastIndexOf('.') + 1);
        return "The program threw " + name + at + (crash.message().isEmpty() ? "." : ": " + crash.message() + ".")
                + (FILE_TROUBLE.contains(crash.exception())
                        ? " There are no files here: read standard input (System.in) and print to System.out."
                        : "");
    }

    private String placeOf(Crash crash) {
        if (crash.line() == 0) {
            return "";
        }
        return " at line " + crash.line() + (program.hasSeveralFiles() ? " of " + crash.file() : "");
    }

    private String describeExit() {
        return run.report()
                .map(report -> report.status() == 0
                        ? "The program ended with status 0."
                        : "The program ended with " + (secret ? "a status other than 0" : "status " + report.status())
                                + ", which means failure.")
                .orElse("The program wrote to descriptors that are not its own.");
    }

    private static String tooManyThreads() {
        return "The program started too many threads: the limit is " + JvmPlan.PROGRAM_THREADS + " at once.";
    }

    private static boolean isJdkException(String name) {
        try {
            return name.startsWith("java.") && Throwable.class.isAssignableFrom(Class.forName(name, false, null));
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    private static String shown(String text) {
        return Excerpt.escaped(text.getBytes(UTF_8));
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).stripTrailingZeros().toPlainString() + " s";
    }
}
