package stringent.cli.judge;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.explain.Explanation;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.weakness.Weakness;
import stringent.files.Excerpt;
import stringent.judge.Failure;
import stringent.judge.GroupResult;
import stringent.judge.Judgement;
import stringent.judge.Verdict;
import stringent.language.Crash;
import stringent.language.Diagnostic;
import stringent.language.LeftOut;
import stringent.shape.function.Call;
import stringent.web.api.RunJson;

/** A judgement, for a terminal. */
final class JudgementText {
    private static final int MAX_LINES = 12;
    private static final int MAX_COLUMNS = 100;

    private final PrintWriter out;

    JudgementText(PrintWriter out) {
        this.out = out;
    }

    /** What is known at once, and should not wait for an explanation. */
    void printVerdict(String file, Judgement judgement, Duration cpuLimit) {
        out.printf(
                "%s: %s (%s), %s of 100%n",
                file, judgement.verdict().words(), judgement.verdict(), points(judgement.score()));
        printFindings(judgement.message(), judgement.diagnostics(), 2);
        out.print(judgement.remark().indent(2));
        judgement.groups().forEach(this::print);
        if (!judgement.tests().isEmpty()) {
            out.printf("  slowest test: %d ms of %d ms%n", judgement.slowestCpuMillis(), cpuLimit.toMillis());
        }
        Failure failure = judgement.failure();
        if (failure != null) {
            out.printf(
                    "  first failure: %s/%s%s%n",
                    failure.group(), failure.name(), failure.family().isEmpty() ? "" : ", on " + failure.family());
        }
        out.flush();
    }

    void printLeftOut(List<LeftOut> leftOut) {
        if (!leftOut.isEmpty()) {
            out.println("  left out:");
        }
        LeftOut.byReason(leftOut)
                .forEach((reason, names) ->
                        out.printf("    %s: %s%n", reason.words(), names.replaceAll("\\p{Cc}", "?")));
        out.flush();
    }

    /** The counterexample, or failing that the first failing test if it is public; then the growth. */
    void printWhy(Judgement judgement, Explanation explanation) {
        Failure failure = judgement.failure();
        if (explanation.counterexample() != null) {
            print(explanation.counterexample(), judgement.failedExtraTest() ? judgement.message() : "");
        } else if (failure != null) {
            printCall(failure.call(), judgement.message());
            printRun(
                    failure.call(),
                    failure.input(),
                    failure.expected(),
                    failure.actual(),
                    failure.crash(),
                    failure.stderr());
        }
        if (explanation.growth() != null) {
            out.print(("\n" + GrowthTable.of(explanation.growth())).indent(2));
        }
        if (explanation.weakness() != null) {
            print(explanation.weakness());
        }
        out.print(explanation.note().indent(2));
        out.flush();
    }

    /** It is found after the counterexample, which should not wait for it. */
    void printDiagnosis(Explanation explanation) {
        if (explanation.diagnosis() != null) {
            out.print("\n" + DiagnosisText.of(explanation.diagnosis()).indent(2));
            out.flush();
        }
    }

    void print(RunJson run) {
        printFindings(run.message(), run.diagnostics(), 0);
        for (RunJson.Case tried : run.cases()) {
            String result = tried.verdict() == Verdict.AC
                    ? tried.expected() == null ? "No answer to compare with" : "Right answer"
                    : tried.verdict().words();
            out.printf("%s: %s, %d ms%n", tried.name(), result, tried.cpuMillis());
            out.print(tried.message().indent(2));
            printCall(tried.call(), tried.message());
            printRun(tried.call(), tried.input(), tried.expected(), tried.actual(), tried.crash(), tried.stderr());
        }
        printLeftOut(run.leftOut());
    }

    /** The message of a compile error only repeats its first diagnostic. */
    private void printFindings(String message, List<Diagnostic> diagnostics, int indent) {
        if (diagnostics.isEmpty()) {
            out.print(message.indent(indent));
        }
        diagnostics.forEach(this::print);
    }

    private void print(Diagnostic error) {
        out.print((error.file() + ":" + error.line() + ": " + error.message()).indent(2));
        if (error.column() > 0 && error.column() <= error.sourceLine().length() + 1) {
            out.println("    " + error.sourceLine());
            out.println(
                    "    " + error.sourceLine().substring(0, error.column() - 1).replaceAll("[^\t]", " ") + "^");
        }
        out.print(error.advice().indent(4));
    }

    private void print(GroupResult group) {
        String state = group.verdict() == null
                ? "skipped"
                : group.verdict() + ", " + group.passed() + " of " + group.total() + " passed";
        out.printf("  %-12s %5s of %-5s %s%n", group.name(), points(group.score()), points(group.points()), state);
    }

    private void print(Counterexample example, String alreadySaid) {
        out.printf("%n  %s. %s%n", example.title(), example.claim());
        Call call = example.call();
        printCall(call, "");
        if (example.tooLongToRead()) {
            out.printf("    %-9s %s (--json gives all of it)%n", "input", example.description());
        }
        printRun(
                call,
                example.tooLongToRead() ? null : example.inputExcerpt(),
                example.expectedExcerpt(),
                example.actualExcerpt(),
                example.crash(),
                example.stderr());
        if (!example.message().equals(alreadySaid)) {
            out.print((call == null ? example.message() : call.besides(example.message())).indent(4));
        }
    }

    private void print(Weakness weakness) {
        out.printf("%n  %s.%n", weakness.title());
        out.print(weakness.message().indent(4));
        printRun(null, weakness.inputExcerpt(), weakness.expectedExcerpt(), weakness.actualExcerpt(), null, "");
    }

    private void printCall(@Nullable Call call, String alreadySaid) {
        if (call != null && !alreadySaid.startsWith(call.sentence())) {
            out.println("    " + call.sentence());
        }
    }

    private void printRun(
            @Nullable Call call,
            @Nullable Excerpt input,
            @Nullable Excerpt expected,
            @Nullable Excerpt actual,
            @Nullable Crash crash,
            String stderr) {
        if (call == null || !call.whole()) {
            excerpt("input", input);
            excerpt("expected", expected);
            excerpt("actual", actual);
        }
        if (crash != null && crash.line() > 0) {
            String file = crash.file().isEmpty() ? "" : crash.file() + ", ";
            out.printf(
                    "    %sline %d: %s%n",
                    file, crash.line(), crash.sourceLine().strip());
        }
        if (!stderr.isBlank()) {
            excerpt(call == null ? "stderr" : "printed", new Excerpt(stderr, -1, false, false));
        }
    }

    /** Shows the lines and columns around the mark, with a caret under it. */
    private void excerpt(String label, @Nullable Excerpt excerpt) {
        if (excerpt == null) {
            return;
        }
        List<String> lines = excerpt.text().isEmpty()
                ? List.of("(nothing)")
                : excerpt.text().lines().toList();
        String before = excerpt.text().substring(0, Math.max(0, excerpt.mark()));
        int markLine = (int) before.chars().filter(c -> c == '\n').count();
        int markColumn = before.length() - before.lastIndexOf('\n') - 1;
        int first = Math.max(0, Math.min(markLine, lines.size() - 1) - MAX_LINES / 2);
        int end = Math.min(lines.size(), first + MAX_LINES);
        for (int i = first; i < end; i++) {
            int skipped =
                    i == markLine ? TerminalText.wholeUpTo(lines.get(i), Math.max(0, markColumn - MAX_COLUMNS / 2)) : 0;
            String lead = skipped > 0 || (i == first && (first > 0 || excerpt.cutBefore())) ? "..." : "";
            boolean more = i == end - 1 && (end < lines.size() || excerpt.cutAfter());
            out.printf(
                    "    %-9s %s%s%n",
                    i == first ? label : "", lead, clipped(lines.get(i).substring(skipped), more));
            if (excerpt.mark() >= 0 && i == markLine && !excerpt.text().isEmpty()) {
                int width = TerminalText.widthOf(before.substring(before.length() - markColumn + skipped));
                out.printf("    %-9s %s^%n", "", " ".repeat(lead.length() + width));
            }
        }
    }

    private static String clipped(String line, boolean more) {
        return line.length() > MAX_COLUMNS
                ? line.substring(0, TerminalText.wholeUpTo(line, MAX_COLUMNS)) + "..."
                : line + (more ? " ..." : "");
    }

    private static String points(double points) {
        return BigDecimal.valueOf(points)
                .setScale(2, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
