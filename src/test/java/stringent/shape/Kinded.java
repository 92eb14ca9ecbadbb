package stringent.shape;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One small shape for each thing that the kinds can say, by a short name. */
final class Kinded {
    private static final String TEXT = "s: {letters: a-z, length: 1..3000}, ";

    static final Map<String, String> SOURCES = new TreeMap<>(
            Map.ofEntries(
                    Map.entry(
                            "ranges",
                            lines(
                                    TEXT
                                            + "q: {count-of: asked}, asked: {rows: 1..500, each: l r, where: 1 <= l <= r <= len(s)}")),
                    Map.entry(
                            "pieces",
                            lines(TEXT + "q: {count-of: asked}, asked: {rows: 1..500, each: a b l,"
                                    + " where: [l >= 1, 0 <= a <= len(s) - l, 0 <= b <= len(s) - l]}")),
                    Map.entry(
                            "commands",
                            lines("q: {count-of: ops}, ops: {commands: 1..2000, forms: [add w, remove w, count w],"
                                    + " words: {w: {letters: a-z}}, total: 9000}")),
                    Map.entry(
                            "updates",
                            lines("n: {length-of: s}, " + TEXT
                                    + "ops: {commands: 0..99, forms: [set i c, ask l r, undo], until: END,"
                                    + " words: {c: {letters: a-z, length: 1}}, where: [0 <= i < n, 0 <= l < r <= n]}")),
                    Map.entry(
                            "sequences",
                            "cases: {count: 1..4}\n"
                                    + lines(
                                            "n: {length-of: a}, a: {numbers: -99..99, length: 1..500, in-all-cases: 600},"
                                                    + " b: {numbers: -99..99, length: 0..9, like: a}")),
                    Map.entry(
                            "grids",
                            lines(
                                    "{h: {height-of: g}, w: {width-of: g}}, g: {grid: 1..40 by 1..50, letters: a-z},"
                                            + " r: {height-of: p}, p: {grid: 1..40 by 1..50, letters: a-z, like: g, no-larger-than: g}")),
                    Map.entry("square", lines("n: {height-of: g}, g: {grid: 2..30, numbers: 0..1}")),
                    Map.entry(
                            "sentence",
                            lines("w: {letters: a-z, case: mixed, length: 1..5, like: s},"
                                    + " s: {letters: a-z, case: mixed, spaces: single, length: 1..3000}")),
                    Map.entry(
                            "unicode",
                            lines(
                                    "s: {letters: [a-z, chinese, emoji], spaces: anywhere, length: 0..3}, t: {letters: α-ω, length: 0..900}")),
                    Map.entry(
                            "fixed",
                            lines("n: {length-of: s}, s: {letters: a-z, length: 1..900, begins: \"^\", ends: ing}")),
                    Map.entry(
                            "distinct",
                            lines("n: {count-of: w}, w: {list: 3..300, letters: ab, total: 2000, distinct: true}")),
                    Map.entry(
                            "until",
                            lines(
                                    "k: {number: 1..9, at-most-count-of: w}, w: {list: 1..50, letters: ab, spaces: single, length: 1..9, until: ab}")),
                    Map.entry(
                            "one-line",
                            lines(
                                    "{k: {length-of: w}, w: {list: 1..99, letters: a-z, length: 1..9, equal-length: true, on-one-line: true}}"))));

    private Kinded() {}

    private static String lines(String fields) {
        return "lines: [" + fields + "]";
    }

    static Shape shape(String name) {
        return Shapes.of(SOURCES.get(name));
    }

    static Stream<Shape> all() {
        return SOURCES.values().stream().map(Shapes::of);
    }
}
