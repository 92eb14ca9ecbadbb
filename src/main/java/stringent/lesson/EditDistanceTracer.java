package stringent.lesson;

import static stringent.lesson.Film.count;
import static stringent.lesson.Film.quote;

import java.util.ArrayList;
import java.util.List;
import stringent.lesson.Mark.Kind;

/** Fills the table of edit distances and walks back through it. {@link SubsequenceTracer} then does the like. */
final class EditDistanceTracer {
    static final String LISTING = """
            d[i][0] = i; d[0][j] = j
            if s[i - 1] == t[j - 1]: d[i][j] = diagonal
            else: d[i][j] = 1 + min(diagonal, up, left)
            walk back from d[n][m]: diagonal keeps
              or replaces, up deletes, left inserts
            c[i][0] = 0; c[0][j] = 0
            if s[i - 1] == t[j - 1]: c[i][j] = diagonal + 1
            else: c[i][j] = max(up, left)
            walk back from c[n][m], taking equal letters
            """;

    private static final String GAP = "";

    private final Film film = new Film();
    private final String s;
    private final String t;
    private final PrefixTable d;
    private final List<String> above = new ArrayList<>();
    private final List<String> below = new ArrayList<>();
    private final List<String> costs = new ArrayList<>();

    private EditDistanceTracer(String s, String t) {
        this.s = s;
        this.t = t;
        d = new PrefixTable(s, t);
    }

    static List<Step> trace(LessonInput input) {
        EditDistanceTracer tracer = new EditDistanceTracer(input.text(), input.pattern());
        tracer.fill();
        tracer.walkBack();
        new SubsequenceTracer(tracer.film, tracer.s, tracer.t).run();
        return tracer.film.steps();
    }

    private void fill() {
        film.begin("Fill the table");
        for (int i = 0; i <= s.length(); i++) {
            d.write(i, 0, i);
        }
        for (int j = 1; j <= t.length(); j++) {
            d.write(0, j, j);
        }
        add(
                1,
                "d[i][j] is the fewest edits from i letters of s to j letters of t. If one side is empty, each letter costs 1.");
        for (int i = 1; i <= s.length(); i++) {
            for (int j = 1; j <= t.length(); j++) {
                fill(i, j);
            }
        }
        add(
                0,
                "The last entry is for the whole strings: the edit distance is %d."
                        .formatted(d.read(s.length(), t.length())));
    }

    private void fill(int i, int j) {
        String from = quote(s.substring(0, i));
        String to = quote(t.substring(0, j));
        int diagonal = d.read(i - 1, j - 1);
        if (d.compare(i, j)) {
            d.write(i, j, diagonal);
            add(2, "%s and %s end in the same letter, which is free: copy the %d.".formatted(from, to, diagonal));
            return;
        }
        int up = d.read(i - 1, j);
        int left = d.read(i, j - 1);
        d.write(i, j, 1 + Math.min(diagonal, Math.min(up, left)));
        String caption =
                "From %s to %s, ending with a replacement costs %d, a deletion %d, an insertion %d. The least is %d.";
        add(3, caption.formatted(from, to, diagonal + 1, up + 1, left + 1, d.get(i, j)));
    }

    private void walkBack() {
        film.begin("Find the edits");
        int i = s.length();
        int j = t.length();
        d.visit(i, j);
        align(4, "Start at the last entry, and ask which neighbour it came from.");
        while (i > 0 || j > 0) {
            int cost = d.get(i, j);
            boolean diagonal = i > 0 && j > 0 && (d.compare(i, j) || d.get(i - 1, j - 1) == cost - 1);
            boolean up = !diagonal && i > 0 && d.get(i - 1, j) == cost - 1;
            String from = diagonal || up ? Row.show(s.charAt(--i)) : GAP;
            String to = up ? GAP : Row.show(t.charAt(--j));
            d.visit(i, j);
            edit(from, to, cost - d.read(i, j));
        }
        String result = "Read from the left, the columns turn %s into %s with %s.";
        align(0, result.formatted(quote(s), quote(t), count(d.get(s.length(), t.length()), "edit")));
    }

    private void edit(String from, String to, int cost) {
        above.add(0, from);
        below.add(0, to);
        costs.add(0, Integer.toString(cost));
        if (from.equals(GAP)) {
            align(5, "The entry to the left is one less: insert %s.".formatted(quote(to)));
        } else if (to.equals(GAP)) {
            align(5, "The entry above is one less: delete %s.".formatted(quote(from)));
        } else if (cost == 0) {
            align(4, "Both letters are %s: keep it, and go along the diagonal.".formatted(quote(from)));
        } else {
            align(5, "The entry on the diagonal is one less: replace %s by %s.".formatted(quote(from), quote(to)));
        }
    }

    private void align(int line, String caption) {
        Row cost = line == 0 ? Row.of("cost", costs) : Row.of("cost", costs).cell(Kind.WRITTEN, 0);
        film.add(line, caption, List.of(Row.letters("s", above), Row.letters("t", below), cost), d.picture());
    }

    private void add(int line, String caption) {
        film.add(line, caption, List.of(), d.picture());
    }
}
