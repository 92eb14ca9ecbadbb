package stringent.lesson;

import static stringent.lesson.Film.count;
import static stringent.lesson.Film.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stringent.lesson.Mark.Kind;

/** Kasai's method, on suffixes that are sorted. Its lines are the second half of {@link SuffixSortTracer#LISTING}. */
final class LcpTracer {
    private static final List<String> HEADINGS = List.of("sa", "lcp");
    private static final int LCP_COLUMN = 1;
    private static final int FIRST_LETTER = 2;

    private final Film film;
    private final String s;
    private final int n;
    private final List<Integer> suffixes;
    private final int[] lcp;
    private int h;

    LcpTracer(Film film, String s, List<Integer> suffixes) {
        this.film = film;
        this.s = s;
        this.suffixes = suffixes;
        n = s.length();
        lcp = Row.unknown(n);
    }

    void run() {
        film.begin("Find the common prefixes");
        lcp[0] = 0;
        String opening = "lcp counts the letters that a suffix shares with the one above. The top one has none above.";
        List<Row> lines = lines();
        lines.set(0, lines.get(0).cell(Kind.WRITTEN, LCP_COLUMN));
        add(6, opening, text(), lines);
        for (int i = 0; i < n; i++) {
            int rank = suffixes.indexOf(i);
            if (rank > 0) {
                measure(rank, i, suffixes.get(rank - 1));
            }
        }
        finish();
    }

    private void measure(int rank, int i, int j) {
        Row text = text().pointer("i", i).pointer("j", j);
        String opening = h == 0
                ? "The suffix from %d stands below the one from %d. Compare them from their first letters."
                        .formatted(i, j)
                : "The suffix from %d is the last one less a letter, so it shares at least %s with the one above."
                        .formatted(i, count(h, "letter"));
        add(8, opening, text, shared(rank));
        while (Math.max(i, j) + h < n && compare(rank, text, s.charAt(j + h), s.charAt(i + h))) {
            h++;
        }
        lcp[rank] = h;
        String caption = j + h == n
                ? "The suffix above has run out of letters: lcp[%d] is %d."
                : "The common prefix ends here: lcp[%d] is %d.";
        List<Row> lines = shared(rank);
        lines.set(rank, lines.get(rank).cell(Kind.WRITTEN, LCP_COLUMN));
        add(10, caption.formatted(rank, h), text, lines);
        h = Math.max(h - 1, 0);
    }

    private boolean compare(int rank, Row text, char above, char below) {
        Kind outcome = above == below ? Kind.EQUAL : Kind.DIFFERENT;
        List<Row> lines = shared(rank);
        lines.subList(rank - 1, rank + 1).replaceAll(line -> line.cell(outcome, FIRST_LETTER + h));
        String caption = above == below
                ? "Both letters are %s, so h grows to %d.".formatted(quote(above), h + 1)
                : "%s is not %s.".formatted(quote(above), quote(below));
        add(9, caption, text, lines);
        return above == below;
    }

    private void finish() {
        h = Arrays.stream(lcp).max().orElseThrow();
        int rank = Arrays.stream(lcp).boxed().toList().indexOf(h);
        int all = n * (n + 1) / 2;
        int repeats = Arrays.stream(lcp).sum();
        if (h == 0) {
            add(
                    0,
                    "Every lcp is 0, so no substring occurs twice: the count of different ones is %d.".formatted(all),
                    text(),
                    lines());
            return;
        }
        String longest = s.substring(suffixes.get(rank), suffixes.get(rank) + h);
        String caption =
                "The greatest lcp gives a longest repeat, %s. Their sum gives the different substrings: %d - %d = %d.";
        add(0, caption.formatted(quote(longest), all, repeats, all - repeats), text(), shared(rank));
    }

    /** The picture in which a line and the one above it are known to share h letters. */
    private List<Row> shared(int rank) {
        List<Row> lines = lines();
        for (int other = 0; other < n; other++) {
            Row line = lines.get(other);
            lines.set(
                    other,
                    other == rank || other == rank - 1
                            ? line.range(Kind.WINDOW, "", FIRST_LETTER, FIRST_LETTER + h)
                            : line.range(
                                    Kind.FADED, "", FIRST_LETTER, line.cells().size()));
        }
        return lines;
    }

    private List<Row> lines() {
        List<String> known = Row.table("", lcp).cells();
        List<Row> lines = new ArrayList<>();
        for (int rank = 0; rank < n; rank++) {
            int start = suffixes.get(rank);
            lines.add(Row.letters(Integer.toString(rank), s.substring(start))
                    .after(Integer.toString(start), known.get(rank)));
        }
        return lines;
    }

    private Row text() {
        return Row.letters("string", s);
    }

    private void add(int listingLine, String caption, Row text, List<Row> lines) {
        film.add(listingLine, caption, List.of(text), new Matrix("", HEADINGS, FIRST_LETTER, lines));
    }
}
