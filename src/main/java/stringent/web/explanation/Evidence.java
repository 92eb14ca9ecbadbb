package stringent.web.explanation;

import java.util.List;
import stringent.explain.growth.Growth;
import stringent.files.Excerpt;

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

    /**
     * The lines of a short input, each as its letters, or as one piece if it is a number. None for a longer input, or for
     * words and numbers between single spaces, which read best as text.
     */
    public List<List<String>> cells(Excerpt input) {
        List<String> lines = input.text().lines().toList();
        boolean isShort = lines.size() <= LINES_OF_CELLS
                && lines.stream().allMatch(line -> line.matches("[^\\t]{0," + CELLS_IN_A_LINE + "}"));
        boolean hasWords = input.text().contains(" ");
        boolean hasUnseenSpace = lines.stream().anyMatch(line -> line.matches("| .*|.* |.*  .*"));
        return isShort && !input.cutAfter() && (hasUnseenSpace || !hasWords)
                ? lines.stream().map(Evidence::cells).toList()
                : List.of();
    }

    private static List<String> cells(String line) {
        return line.matches("[1-9]\\d{0,3}")
                ? List.of(line)
                : line.replace(' ', '␣')
                        .codePoints()
                        .mapToObj(Character::toString)
                        .toList();
    }
}
