package stringent.shape;

import java.util.ArrayList;
import java.util.List;
import stringent.shape.word.Dice;

/** Makes shapes of all kinds in all combinations. Some are wrong, as an author's would be. */
final class RandomShapes {
    private final Dice dice;
    private final boolean isWide;
    private final List<String> lines = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final boolean hasCases;
    private String grid = "";

    private RandomShapes(Dice dice, boolean isWide) {
        this.dice = dice;
        this.isWide = isWide;
        this.hasCases = dice.oneIn(3);
    }

    /** Unless it is to be wide, it says only what release 1.0.0 understood. */
    static String yaml(long seed, boolean isWide) {
        return new RandomShapes(new Dice(seed), isWide).shape();
    }

    private String shape() {
        for (int i = dice.between(1, 3); i > 0; i--) {
            String name = "f" + i;
            switch (dice.below(isWide ? 9 : 4)) {
                case 0, 1 -> string(name);
                case 2 -> list(name);
                case 3 -> number(name);
                case 4 -> sequence(name);
                case 5 -> grid(name);
                case 6 -> commands(name);
                default -> queries(name);
            }
        }
        String cases = "cases: {count: " + any("1..5", "2..40", "3", "1..300") + maybe(", total: " + any("90", "2000"))
                + any("", "", ", until: END", ", until: b", ", until: \"0\"", ", until: end of input") + "}\n";
        return (isWide ? maybe("generator: 2\n") : "") + (hasCases ? cases : "") + "lines:\n"
                + String.join("\n", lines);
    }

    private void string(String name) {
        if (dice.oneIn(3)) {
            add("n" + name, "length-of: " + name);
        }
        String bound = strings.isEmpty() ? "" : maybe(", no-longer-than: " + dice.pick(strings));
        add(name, letters() + spaces() + ", length: " + length() + like() + bound + cap());
        strings.add(name);
    }

    private void list(String name) {
        String more = wide(", distinct: true") + wide(", equal-length: true") + wide(", on-one-line: true") + spaces();
        String end = count(name);
        add(
                name,
                "list: " + amount() + ", " + letters() + ", length: " + length() + maybe(", total: 700") + like() + more
                        + end + cap());
    }

    private void number(String name) {
        add(
                name,
                "number: " + any("1..3", "-5..5", "0..1000")
                        + (strings.isEmpty() ? "" : maybe(", at-most-length-of: " + dice.pick(strings))));
    }

    private void sequence(String name) {
        add("n" + name, "length-of: " + name);
        add(name, "numbers: " + any("0..1", "-10^9..10^9", "5", "1..300") + ", length: " + length() + like() + cap());
        strings.add(name);
    }

    private void grid(String name) {
        add("h" + name, "height-of: " + name);
        if (dice.oneIn(2)) {
            add("w" + name, "width-of: " + name);
        }
        String related = grid.isEmpty() ? "" : ", like: " + grid + maybe(", no-larger-than: " + grid);
        add(
                name,
                "grid: " + any("1..30 by 1..40", "1..20", "2..9 by 3", "1..3 by 1..200", "3..50") + ", "
                        + any("letters: a-z", "letters: \".#\"", "numbers: -3..3") + related + cap());
        grid = name;
    }

    private void queries(String name) {
        if (strings.isEmpty()) {
            string("s" + name);
        }
        String where = any(
                "each: l r, where: 1 <= l <= r <= len(S)",
                "each: l r, where: 0 <= l < r <= len(S)",
                "each: a b l, where: [l >= 0, 0 <= a <= len(S) - l, 0 <= b <= len(S) - l]",
                "each: a b c d, where: [1 <= a <= b <= len(S), 1 <= c <= d <= len(S), b - a = d - c]",
                "each: i j k, where: [0 <= i < len(S), 0 <= j < len(S), -10^9 <= k <= 10^9]",
                "each: i l, where: [1 <= i, 1 <= l, i + 2*l <= len(S) + 2]",
                "each: u i, words: {u: {letters: a-c, length: 1..3}}, where: 1 <= i <= len(S)");
        String end = count(name);
        add(name, "rows: " + amount() + ", " + where.replace("S", dice.pick(strings)) + end + cap());
    }

    private void commands(String name) {
        String forms = any(
                "forms: [add w, remove w, count w]",
                "forms: [put w k, undo, swap w v], where: 1 <= k <= 9",
                "forms: [\"1 v\", \"2 w w2\"]");
        String words = ", words: {w: {" + letters() + ", length: " + any("1..5", "2..300") + "}"
                + (forms.contains("v") ? ", v: {letters: A-C, length: 3}" : "")
                + (forms.contains("w2") ? ", w2: {letters: a-z, length: 1..9}" : "") + "}";
        String end = count(name);
        add(name, "commands: " + amount() + ", " + forms + words + maybe(", total: 900") + like() + end + cap());
    }

    /** Adds the line that announces it, or returns what ends it instead. */
    private String count(String name) {
        if (isWide && dice.oneIn(4)) {
            return any(", until: \"##\"", ", until: empty line", ", until: end of input");
        }
        add("n" + name, "count-of: " + name);
        return "";
    }

    private String letters() {
        return "letters: "
                + any(
                        "a-z",
                        "a-z",
                        "ab",
                        "x",
                        "printable",
                        "a-zA-Z0-9",
                        isWide ? "[a-z, chinese, emoji]" : "ACGT",
                        isWide ? "[unicode]" : "\"01\"")
                + (dice.oneIn(8) ? ", wildcard: \"*\"" : "") + wide(", case: mixed") + wide(", begins: \"^\"")
                + wide(any(", ends: \"$\"", ", ends: ab"));
    }

    private String spaces() {
        return wide(", spaces: " + any("single", "inner", "leading", "anywhere"));
    }

    private String length() {
        return any("1..9", "1..500", "2..900", "1..5000", "3", isWide ? "0..300" : "1..300");
    }

    private String amount() {
        return any("1..9", "1..400", "3..60", "2", isWide ? "0..50" : "1..50");
    }

    private String like() {
        return strings.isEmpty() ? "" : maybe(", like: " + strings.get(0));
    }

    private String cap() {
        return hasCases ? wide(", in-all-cases: " + any("40", "600")) : "";
    }

    private void add(String name, String keys) {
        lines.add((lines.isEmpty() || !dice.oneIn(8) ? "- " : "  ") + name + ": {" + keys + "}");
    }

    private String wide(String keys) {
        return isWide && dice.oneIn(5) ? keys : "";
    }

    private String maybe(String keys) {
        return dice.oneIn(2) ? keys : "";
    }

    private String any(String... choices) {
        return dice.pick(List.of(choices));
    }
}
