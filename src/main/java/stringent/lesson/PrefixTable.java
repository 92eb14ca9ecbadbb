package stringent.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stringent.lesson.Mark.Kind;

/** A table with an entry for each prefix of s and each prefix of t, and the marks for its next picture. */
final class PrefixTable {
    private record Marked(Kind kind, int i, int j) {}

    private final String s;
    private final String t;
    private final int[][] values;
    private final List<Marked> marks = new ArrayList<>();
    private final List<Marked> path = new ArrayList<>();

    PrefixTable(String s, String t) {
        this.s = s;
        this.t = t;
        values = IntStream.rangeClosed(0, s.length())
                .mapToObj(i -> Row.unknown(t.length() + 1))
                .toArray(int[][]::new);
    }

    int get(int i, int j) {
        return values[i][j];
    }

    /** As {@link #get}, and the next picture shows the entry looked up. */
    int read(int i, int j) {
        marks.add(new Marked(Kind.READ, i, j));
        return values[i][j];
    }

    void write(int i, int j, int value) {
        marks.add(new Marked(Kind.WRITTEN, i, j));
        values[i][j] = value;
    }

    /** Whether the two prefixes end in the same letter. The next picture marks both letters. */
    boolean compare(int i, int j) {
        boolean equal = s.charAt(i - 1) == t.charAt(j - 1);
        marks.add(new Marked(equal ? Kind.EQUAL : Kind.DIFFERENT, i, -1));
        marks.add(new Marked(equal ? Kind.EQUAL : Kind.DIFFERENT, -1, j));
        return equal;
    }

    /** Adds an entry to the path that every later picture shows. */
    void visit(int i, int j) {
        path.add(new Marked(Kind.WINDOW, i, j));
    }

    /** Draws the table, with t above it and s beside it, and forgets the marks. */
    Matrix picture() {
        List<Row> lines = new ArrayList<>();
        lines.add(Row.letters("", t).at(2));
        for (int i = 0; i <= s.length(); i++) {
            lines.add(Row.table(Integer.toString(i), values[i]).after(i == 0 ? "" : Row.show(s.charAt(i - 1))));
        }
        marks.addAll(path);
        for (Marked mark : marks) {
            int cell = mark.i() < 0 ? mark.j() - 1 : mark.j() + 1;
            lines.set(mark.i() + 1, lines.get(mark.i() + 1).cell(mark.kind(), cell));
        }
        marks.clear();
        List<String> headings = IntStream.rangeClosed(-1, t.length())
                .mapToObj(j -> j < 0 ? "" : Integer.toString(j))
                .toList();
        return new Matrix("", headings, 1, lines);
    }
}
