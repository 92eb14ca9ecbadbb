package stringent.lesson;

import static stringent.lesson.Film.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.lesson.Mark.Kind;

/** Reads the last column of the sorted rotations, and then finds the text again from that column alone. */
final class BurrowsWheelerTracer {
    static final String LISTING = """
            write down the rotations of s
            sort them
            last[r] = the last letter of row r
            first = last, sorted
            back[r] = the row of first that has
              the same copy of the letter last[r]
            r = 0; s[n - 1] = the end mark
            for i from n - 2 down to 0:
              s[i] = last[r]; r = back[r]
            """;

    private final Film film = new Film();
    private final EndedText text;
    private final int n;
    private final List<Integer> starts;
    private final String first;
    private final String last;
    private final int[] back;

    private BurrowsWheelerTracer(EndedText text) {
        this.text = text;
        n = text.letters().length();
        starts = text.sortedStarts();
        first = column(0);
        last = column(n - 1);
        back = Row.unknown(n);
    }

    static List<Step> trace(LessonInput input) {
        EndedText text = EndedText.read(input.text());
        BurrowsWheelerTracer tracer = new BurrowsWheelerTracer(text);
        if (!text.typedAsTransform()) {
            tracer.transform();
        }
        tracer.link();
        tracer.walk();
        return tracer.film.steps();
    }

    private void transform() {
        film.begin("Transform");
        List<Row> rows = List.of(Row.letters("text", text.letters()), partly("last", last, 0, 0));
        List<Integer> unsorted = IntStream.range(0, n).boxed().toList();
        String opening =
                "Each rotation moves one more letter from the front to the back. %s marks the end of the text.";
        film.add(1, opening.formatted(quote(first.charAt(0))), rows, rotations(unsorted, -1));
        film.add(2, "Sort the rotations. The end mark comes before every letter.", rows, rotations(starts, -1));
        for (int row = 0; row < n; row++) {
            int start = starts.get(row);
            Row source = rows.get(0).pointer("start", start).cell(Kind.READ, (start + n - 1) % n);
            String caption = start == 0
                    ? "Row %d is the text itself, so it ends in the mark.".formatted(row)
                    : "Row %d ends in %s, the letter just before its start, %d."
                            .formatted(row, quote(last.charAt(row)), start);
            Row result = partly("last", last, 0, row + 1).cell(Kind.WRITTEN, row);
            film.add(3, caption, List.of(source, result), rotations(starts, row));
        }
        String result = "The transform is the last column, %s.".formatted(quote(last));
        film.add(0, result, List.of(rows.get(0), Row.letters("last", last)), rotations(starts, -1));
    }

    private Matrix rotations(List<Integer> order, int rowRead) {
        List<Row> lines = new ArrayList<>();
        for (int row = 0; row < n; row++) {
            int start = order.get(row);
            Row line = Row.letters(Integer.toString(row), text.rotation(start)).after(Integer.toString(start));
            line = line.range(Kind.FADED, "", 1 + n - start, n);
            lines.add(row == rowRead ? line.cell(Kind.READ, n) : line);
        }
        return new Matrix("row", headings("start"), 1, lines);
    }

    private void link() {
        film.begin("Link the rows");
        List<Row> rows = List.of(Row.letters("last", last));
        String opening =
                "Only the last column is known. The first holds the same letters, sorted. Copies are numbered from the top.";
        film.add(4, opening, rows, ends(lines()));
        List<Integer> order = EndedText.stableOrder(last);
        for (int row = 0; row < n; row++) {
            back[row] = order.indexOf(row);
            String caption =
                    "Row %d ends in %s. With that letter moved to the front, it is row %d, which begins with %2$s.";
            List<Row> lines = linked(row);
            lines.set(row, lines.get(row).cell(Kind.WRITTEN, 0));
            film.add(
                    5,
                    caption.formatted(row, copy(last, row), back[row]),
                    List.of(rows.get(0).pointer("r", row)),
                    ends(lines));
        }
    }

    private void walk() {
        film.begin("Walk back");
        Row transform = Row.letters("last", last);
        String opening = "Row 0 begins with the end mark, so it ends in the last letter of the text.";
        film.add(7, opening, List.of(transform.pointer("r", 0), rebuilt(n - 1)), ends(lines()));
        int row = 0;
        for (int i = n - 2; i >= 0; i--) {
            String caption = "Row %d ends in %s, so that is letter %d. Go on to row %d, which begins with it."
                    .formatted(row, copy(last, row), i, back[row]);
            List<Row> lines = linked(row);
            lines.set(row, lines.get(row).cell(Kind.READ, 0));
            film.add(9, caption, List.of(transform.pointer("r", row), rebuilt(i)), ends(lines));
            row = back[row];
        }
        String result = "Row %d ends in the mark, so the walk is over. The text is %s.";
        List<Row> rows = List.of(transform.pointer("r", row), Row.letters("text", text.letters()));
        film.add(0, result.formatted(row, quote(text.letters())), rows, ends(lines()));
    }

    private Row rebuilt(int from) {
        return partly("text", text.letters(), from, n).cell(Kind.WRITTEN, from);
    }

    /** The picture in which a row's last letter and the first letter of the row that it leads to are one copy. */
    private List<Row> linked(int row) {
        List<Row> lines = lines();
        lines.set(row, lines.get(row).cell(Kind.EQUAL, n));
        lines.set(back[row], lines.get(back[row]).cell(Kind.EQUAL, 1));
        return lines;
    }

    /** The rotations with only their ends known. */
    private List<Row> lines() {
        List<String> links = Row.table("", back).cells();
        List<Row> lines = new ArrayList<>();
        for (int row = 0; row < n; row++) {
            List<String> cells = new ArrayList<>(Collections.nCopies(n, ""));
            cells.set(0, copy(first, row));
            cells.set(n - 1, copy(last, row));
            lines.add(Row.letters(Integer.toString(row), cells).after(links.get(row)));
        }
        return lines;
    }

    private Matrix ends(List<Row> lines) {
        return new Matrix("row", headings("back"), 1, lines);
    }

    private List<String> headings(String side) {
        List<String> headings = new ArrayList<>(Collections.nCopies(n + 1, ""));
        headings.set(0, side);
        headings.set(1, "first");
        headings.set(n, "last");
        return headings;
    }

    private String column(int index) {
        return starts.stream()
                .map(start -> text.rotation(start).substring(index, index + 1))
                .collect(Collectors.joining());
    }

    /** A letter with the number of its copy, counted from the top of the column: a₂. */
    private static String copy(String column, int row) {
        char letter = column.charAt(row);
        long number = column.chars().limit(row + 1L).filter(c -> c == letter).count();
        return Long.toString(number)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining("", Row.show(letter), ""));
    }

    private static Row partly(String label, String s, int from, int to) {
        return Row.letters(
                label,
                IntStream.range(0, s.length())
                        .mapToObj(i -> from <= i && i < to ? Row.show(s.charAt(i)) : "")
                        .toList());
    }
}
