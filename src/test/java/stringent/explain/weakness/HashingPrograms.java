package stringent.explain.weakness;

import stringent.judge.Programs;
import stringent.problem.Layout;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

/** Programs that hash, and problems of an instructor's own for them. */
public final class HashingPrograms {
    /** Whether the two halves of a word are equal, which takes the hashes of two pieces. */
    static final String HALVES = "String s = in.next(); int n = s.length(); H h = new H(s);"
            + " System.out.println(h.of(0, n / 2) == h.of(n - n / 2, n));";

    static final String HALVES_RIGHT =
            "String s = in.next(); System.out.println(s.endsWith(s.substring(0, s.length() / 2)));";
    static final String ONE_WORD = "lines: [s: {letters: a-z, length: 1..2000}]";
    static final Problem HALVES_PROBLEM = problem(ONE_WORD, program(HALVES_RIGHT, ""));

    /** For {@code borders}; it hashes on line 13. */
    public static final String BORDERS = """
            import java.util.Scanner;

            public class Main {
                static final long BASE = 131, MOD = 1_000_000_007;

                public static void main(String[] args) {
                    String s = new Scanner(System.in).next();
                    int n = s.length();
                    long[] hash = new long[n + 1], power = new long[n + 1];
                    power[0] = 1;
                    for (int i = 0; i < n; i++) {
                        power[i + 1] = power[i] * BASE % MOD;
                        hash[i + 1] = (hash[i] * BASE + s.charAt(i)) % MOD;
                    }
                    StringBuilder out = new StringBuilder();
                    for (int k = 1; k < n; k++) {
                        if (hash[k] == Math.floorMod(hash[n] - hash[n - k] * power[k], MOD)) {
                            out.append(k).append(' ');
                        }
                    }
                    System.out.println(out);
                }
            }
            """;

    private HashingPrograms() {}

    /** The members begin on line 6. */
    static String program(String body, String members) {
        return Programs.main("Scanner in = new Scanner(System.in); " + body, members);
    }

    /** A helper class whose third line takes in a letter c by this step, with these fields at hand. */
    static String helper(String fields, String step) {
        return """
                static class H { final String s; H(String s) { this.s = s; } %s
                long of(int l, int r) { long h = 0; for (int i = l; i < r; i++) { char c = s.charAt(i);
                h = %s;
                } return h; } }""".formatted(fields, step);
    }

    static String withBase(String base) {
        return helper("static final long B = " + base + ";", "(h * B + c) % 1000000007");
    }

    static Problem problem(String shape, String reference) {
        return TestPackages.problem(
                Layout.SHAPE, shape, Layout.REFERENCE, reference.replace("class Main", "class Reference"));
    }
}
