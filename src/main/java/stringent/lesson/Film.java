package stringent.lesson;

import java.util.ArrayList;
import java.util.List;

/** Collects the steps of one run. */
final class Film {
    private final List<Step> steps = new ArrayList<>();
    private String phase = "";

    void begin(String nextPhase) {
        phase = nextPhase;
    }

    void add(int line, String caption, List<Row> rows) {
        add(line, caption, rows, List.of());
    }

    void add(int line, String caption, List<Row> rows, List<TrieNode> trie) {
        steps.add(new Step(phase, line, caption, rows, trie, null));
    }

    void add(int line, String caption, List<Row> rows, Matrix matrix) {
        steps.add(new Step(phase, line, caption, rows, List.of(), matrix));
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    static String quote(char letter) {
        return quote(String.valueOf(letter));
    }

    static String quote(String letters) {
        return "“" + letters.replace(" ", Row.show(' ')) + "”";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
