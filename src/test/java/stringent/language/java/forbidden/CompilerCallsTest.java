package stringent.language.java.forbidden;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static stringent.language.java.forbidden.Rulings.assertBreaches;

import org.junit.jupiter.api.Test;
import stringent.judge.TestJudge;
import stringent.language.java.jvm.Jdk;

class CompilerCallsTest {
    /** Every package of the standard library. */
    private static final String EVERYTHING = "java";

    @Test
    void theLanguageItselfBreaksNoRule() {
        assertBreaches(EVERYTHING, """
                enum Colour { RED, GREEN { int shade() { return 1; } }; int shade() { return 0; } }
                record Pair(String text, int count) {}
                class Inner {}
                static int twice(int n) { return 2 * n; }
                int own() { return 0; }
                int f(String s, Colour colour, Thread.State state, List<Integer> list, Reader in, Main other, Object o) throws Exception {
                    switch (s) { case "Aa": case "BB": return 1; case "c": break; default: }
                    switch (s) {}
                    switch (s) { default: break; }
                    int n = switch (s) { case "a" -> 1; default -> 2; };
                    switch (colour) { case RED: n++; }
                    n += switch (colour) { case RED -> 1; case GREEN -> 2; };
                    switch (state) { case NEW: n++; }
                    Colour.values(); Colour.valueOf(s);
                    Integer boxed = n; boxed++; long wide = boxed; Character letter = 'a'; Boolean flag = true; Double d = 1.0;
                    switch (boxed) { case 1: n = (int) o; }
                    s += n + "a" + letter + o
                        + wide + new Pair(s, n);
                    for (int each : list) { n += each; }
                    assert flag : s;
                    try (in; Reader again = in) { n++; }
                    IntUnaryOperator lambda = x -> x + 1, reference = Main::twice;
                    IntSupplier bound = other::own;
                    Runnable saved = (Runnable & Serializable) () -> {};
                    other.new Inner();
                    synchronized (o) { Class<?> type = int.class; }
                    return o instanceof Pair pair ? pair.count() : n;
                }
                """);
    }

    @Test
    void norDoThePatternsOfNewerJavas() {
        assumeTrue(Jdk.at(TestJudge.settings().jdk()).feature() >= 25);
        assertBreaches(EVERYTHING, """
                sealed interface Shape {}
                record Dot() implements Shape {}
                record Line(Shape end, Integer length, String name) implements Shape {}
                enum Side implements Shape { LEFT, RIGHT }
                int f(Shape shape, String s, Side side, Integer boxed) {
                    switch (s) { case null -> {} case "a" -> {} default -> {} }
                    switch (s) { case "a" -> {} case String t when t == s -> {} default -> {} }
                    switch (side) { case null -> {} case LEFT -> {} case Side _ -> {} }
                    switch (side) { case null -> {} case LEFT, RIGHT -> {} }
                    switch (boxed) { case null -> {} case 1 -> {} default -> {} }
                    if (shape instanceof Line(Dot _, var length, _)) { return length; }
                    return switch (shape) {
                        case Dot() -> 0;
                        case Line(Dot(), Integer n, String name) when n > 0 -> n;
                        case Line(Line _, _, _) -> 1;
                        case Line line -> 2;
                        case Side.LEFT -> 3;
                        case Side.RIGHT -> 4;
                    };
                }
                """);
    }

    @Test
    void aStudentsCallBesideTheCompilersIsStillTheirs() {
        assertBreaches(
                "hashCode String.equals Integer.valueOf StringBuilder.append Iterator.next Reader.close Enum.ordinal",
                """
                void f(String s, int n, StringBuilder b, List<String> list, Iterator<String> it, Reader in, Thread.State state) throws Exception {
                    switch (s) { case "a": n = s.hashCode(); } // breach
                    switch (s.hashCode()) { case 97: } // breach
                    { String t = s; int k = -1; switch (t.hashCode()) { case 97: k++; } } // breach
                    switch ("" + s.hashCode()) { case "a": } // breach
                    switch (s) { case "a": s.equals("a"); } // breach
                    Integer one = n, two = Integer.valueOf(n); // breach
                    b.append(s + n); // breach
                    s = new StringBuilder().append(s).append(n).toString(); // breach
                    for (String each : list) { it.next(); } // breach
                    try (in) { in.close(); } // breach
                    switch (state.ordinal()) { case 0: } // breach
                    Integer.valueOf // breach
                        (n);
                }
                """);
    }

    @Test
    void theCompilersCallBesideAnInnocentOneOfTheSameNameIsNot() {
        assertBreaches("hashCode Integer.valueOf StringBuilder Iterator.next", """
                static class Log { void append(String s) {} int next() { return 0; } public int hashCode() { return 1; } }
                void append(String s) { s += s; }
                void f(String s, int n, Log log, List<String> list) {
                    switch (s) { case "a": log.hashCode(); }
                    log.append(s + n);
                    s = String.valueOf(n); Integer boxed = n;
                    for (String each : list) { log.next(); }
                    s += "append(" + '"' + n; // append(n)
                    s += \"""
                        " append( \\\""" \""" + n; /* append(n) */
                }
                """);
    }
}
