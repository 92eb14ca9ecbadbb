package stringent.web.explanation;

import java.util.List;
import java.util.stream.IntStream;
import stringent.explain.Growth;
import stringent.judge.Diagnostic;
import stringent.judge.Excerpt;

/** How pages lay out inputs, outputs and timings. Templates know it as {@code evidence}. */
public final class Evidence {
    private static final int CELLS_IN_A_LINE = 16;
    private static final int LINES_OF_CELLS = 8;

    public Marked marked(Excerpt excerpt) {
        return Marked.of(excerpt);
    }

    public GrowthPlot plot(Growth growth) {
        return new GrowthPlot(growth);
    }

    /** A result's message without the first of its diagnostics, which it repeats on one line before any advice. */
    public String besideDiagnostics(String message, List<Diagnostic> diagnostics) {
        if (diagnostics.isEmpty()) {
            return message;
        }
        String first = diagnostics.get(0).message().strip();
        String ending = first.substring(first.lastIndexOf('\n') + 1).strip().replaceAll(" +", " ");
        int at = message.indexOf(ending);
        return at < 0 ? message : message.substring(at + ending.length()).replaceFirst("^\\.?\\s*", "");
    }

    /** The lines of a short input, each as its letters, or as one piece if it is a number; none for a longer input. */
    public List<List<String>> cells(Excerpt input) {
        List<String> lines = input.text().lines().toList();
        boolean isShort = lines.size() <= LINES_OF_CELLS
                && lines.stream().allMatch(line -> line.matches("[!-~]{1," + CELLS_IN_A_LINE + "}"));
        return isShort && !input.cutAfter()
                ? lines.stream().map(Evidence::cells).toList()
                : List.of();
    }

    private static List<String> cells(String line) {
        return line.matches("[1-9]\\d{0,3}")
                ? List.of(line)
                : IntStream.range(0, line.length())
                        .mapToObj(at -> line.substring(at, at + 1))
                        .toList();
    }
}
