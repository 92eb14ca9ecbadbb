package stringent.lesson;

import static stringent.lesson.Film.count;
import static stringent.lesson.Film.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stringent.lesson.Mark.Kind;

/** Sorts the suffixes by prefix doubling, and then hands them to {@link LcpTracer}. */
final class SuffixSortTracer {
    static final String LISTING = """
            sort sa by first letter, and rank; k = 1
            while two ranks are equal:
              pair[i] = (rank[i], rank[i + k] or -1)
              sort sa by pair
              rank the pairs; k = 2 * k
            h = 0
            for each start i with rank[i] > 0:
              j = sa[rank[i] - 1]
              while s[i + h] == s[j + h]: h = h + 1
              lcp[rank[i]] = h; h = max(h - 1, 0)
            """;

    private static final List<String> HEADINGS = List.of("sa", "rank", "next");
    private static final int RANK_COLUMN = 1;
    private static final int NEXT_COLUMN = 2;

    private final Film film = new Film();
    private final String s;
    private final int n;
    private final List<Integer> order;
    /** The second half of each start's pair, as it is drawn. */
    private final String[] next;

    private int[] rank;
    private int lettersSorted;

    private SuffixSortTracer(String s) {
        this.s = s;
        n = s.length();
        order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
        next = new String[n];
        Arrays.fill(next, "");
        rank = Row.unknown(n);
    }

    static List<Step> trace(LessonInput input) {
        SuffixSortTracer tracer = new SuffixSortTracer(input.text());
        tracer.sort();
        new LcpTracer(tracer.film, tracer.s, tracer.order).run();
        return tracer.film.steps();
    }

    private void sort() {
        film.begin("Sort the suffixes");
        show(0, "Each start names one suffix. They stand here in the order of their starts, not yet sorted.");
        Comparator<Integer> byLetter = Comparator.comparing(s::charAt);
        order.sort(byLetter);
        lettersSorted = 1;
        rankBy(byLetter);
        show(1, "Sort by the first letter alone. Suffixes that tie share a rank.");
        int rounds = 0;
        for (; rank[order.get(n - 1)] < n - 1; rounds++) {
            doubleUp(lettersSorted);
        }
        String caption = "All ranks differ after %s of doubling, so the column sa is the suffix array.";
        show(2, caption.formatted(count(rounds, "round")));
    }

    private void doubleUp(int k) {
        for (int start : order) {
            pair(start, k);
        }
        int[] old = rank;
        Comparator<Integer> byPair =
                Comparator.<Integer>comparingInt(i -> old[i]).thenComparingInt(i -> i + k < n ? old[i + k] : -1);
        order.sort(byPair);
        lettersSorted = 2 * k;
        show(4, "Sorting by the pairs sorts by the first %d letters, without reading one of them.".formatted(2 * k));
        rankBy(byPair);
        Arrays.fill(next, "");
        String caption = "Equal pairs share a new rank. The %d suffixes now have %s.";
        show(5, caption.formatted(n, count(rank[order.get(n - 1)] + 1L, "different rank")));
    }

    private void pair(int start, int k) {
        int half = start + k;
        int end = Math.min(n, half + k);
        next[start] = Integer.toString(half < n ? rank[half] : -1);
        String first = quote(s.substring(start, Math.min(n, half)));
        String caption = half < n
                ? "From %d, %s has rank %d. Then comes %s, which starts at %d and has rank %d."
                        .formatted(start, first, rank[start], quote(s.substring(half, end)), half, rank[half])
                : "From %d, %s has rank %d. Nothing follows it, and nothing sorts first: -1."
                        .formatted(start, first, rank[start]);
        List<Row> lines = lines();
        int line = order.indexOf(start);
        int letters = HEADINGS.size();
        Row paired = line(line, 2 * k).cell(Kind.WRITTEN, NEXT_COLUMN);
        lines.set(line, paired.range(Kind.MIRROR, "", letters + k, letters + end - start));
        if (half < n) {
            int source = order.indexOf(half);
            Row read = lines.get(source).cell(Kind.READ, RANK_COLUMN);
            lines.set(source, read.range(Kind.MIRROR, "", letters, letters + end - half));
        }
        add(3, caption, Row.letters("string", s).pointer("i", start).range(Kind.MIRROR, "next", half, end), lines);
    }

    private void rankBy(Comparator<Integer> comparator) {
        int[] ranks = new int[n];
        for (int line = 1; line < n; line++) {
            int above = order.get(line - 1);
            int start = order.get(line);
            ranks[start] = ranks[above] + (comparator.compare(above, start) == 0 ? 0 : 1);
        }
        rank = ranks;
    }

    private void show(int listingLine, String caption) {
        add(listingLine, caption, Row.letters("string", s), lines());
    }

    private void add(int listingLine, String caption, Row text, List<Row> lines) {
        film.add(listingLine, caption, List.of(text), new Matrix("", HEADINGS, HEADINGS.size(), lines));
    }

    private List<Row> lines() {
        int visible = lettersSorted == 0 ? n : lettersSorted;
        return new ArrayList<>(
                IntStream.range(0, n).mapToObj(line -> line(line, visible)).toList());
    }

    private Row line(int line, int lettersInPlay) {
        int start = order.get(line);
        String ranked = rank[start] == Row.UNKNOWN ? "" : Integer.toString(rank[start]);
        Row row = Row.letters(Integer.toString(line), s.substring(start))
                .after(Integer.toString(start), ranked, next[start]);
        return row.range(
                Kind.FADED, "", HEADINGS.size() + lettersInPlay, row.cells().size());
    }
}
