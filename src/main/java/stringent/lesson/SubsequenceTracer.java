package stringent.lesson;

import static stringent.lesson.Film.quote;

import java.util.List;
import stringent.lesson.Mark.Kind;

/** A longest common subsequence. Its lines are the second half of {@link EditDistanceTracer#LISTING}. */
final class SubsequenceTracer {
    private final Film film;
    private final String s;
    private final String t;
    private final PrefixTable c;
    private String common = "";

    SubsequenceTracer(Film film, String s, String t) {
        this.film = film;
        this.s = s;
        this.t = t;
        c = new PrefixTable(s, t);
    }

    void run() {
        film.begin("Common subsequence");
        for (int i = 0; i <= s.length(); i++) {
            c.write(i, 0, 0);
        }
        for (int j = 1; j <= t.length(); j++) {
            c.write(0, j, 0);
        }
        add(6, "c[i][j] is the length of a longest common subsequence of i letters of s and j letters of t.");
        for (int i = 1; i <= s.length(); i++) {
            for (int j = 1; j <= t.length(); j++) {
                fill(i, j);
            }
        }
        walkBack();
    }

    private void fill(int i, int j) {
        String first = quote(s.substring(0, i));
        String second = quote(t.substring(0, j));
        if (c.compare(i, j)) {
            c.write(i, j, c.read(i - 1, j - 1) + 1);
            String caption = "%s and %s end in the same letter. It adds one to the diagonal, which makes %d.";
            add(7, caption.formatted(first, second, c.get(i, j)));
        } else {
            c.write(i, j, Math.max(c.read(i - 1, j), c.read(i, j - 1)));
            String caption = "%s and %s end differently, so one loses its last letter. The better choice leaves %d.";
            add(8, caption.formatted(first, second, c.get(i, j)));
        }
    }

    private void walkBack() {
        film.begin("Find its letters");
        int i = s.length();
        int j = t.length();
        c.visit(i, j);
        show("The last entry says that the length is %d. Walk back from it.".formatted(c.read(i, j)), false);
        while (c.get(i, j) > 0) {
            boolean equal = c.compare(i, j);
            String caption;
            if (equal) {
                common = s.charAt(--i) + common;
                caption = "Both letters are %s: take it, and go along the diagonal.".formatted(quote(t.charAt(--j)));
            } else if (c.get(i - 1, j) == c.get(i, j)) {
                caption = "The entry above is as large: drop %s from s.".formatted(quote(s.charAt(--i)));
            } else {
                caption = "The entry to the left is as large: drop %s from t.".formatted(quote(t.charAt(--j)));
            }
            c.visit(i, j);
            c.read(i, j);
            show(caption, equal);
        }
        show(
                common.isEmpty()
                        ? "The strings have no letter in common."
                        : "The entry is 0, so nothing is left to take. A longest common subsequence is %s."
                                .formatted(quote(common)),
                false);
    }

    private void show(String caption, boolean justTaken) {
        Row taken = Row.letters("taken", common);
        film.add(9, caption, List.of(justTaken ? taken.cell(Kind.WRITTEN, 0) : taken), c.picture());
    }

    private void add(int line, String caption) {
        film.add(line, caption, List.of(), c.picture());
    }
}
