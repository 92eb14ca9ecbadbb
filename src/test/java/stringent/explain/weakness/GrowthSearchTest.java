package stringent.explain.weakness;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.judge.Programs.main;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import stringent.judge.Judge;
import stringent.judge.JudgeOptions;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Catalogue;
import stringent.problem.Problem;

/** The search looks at no answers, so most of these programs do only the work. */
class GrowthSearchTest {
    private static final String READ = "char[] s = new Scanner(System.in).next().toCharArray(); int n = s.length;\n";

    private static Optional<Weakness> weakness(String name, String source) {
        Judge judge = TestJudge.shared();
        Problem problem = Catalogue.load(name);
        Program program =
                judge.compile(problem, SourceSet.of(new SourceFile("Main.java", source)), JudgeOptions.ORDINARY);
        try (Trial trial = judge.trial(problem, program)) {
            return new GrowthSearch().find(problem, program, trial);
        }
    }

    @Test
    void shiftsComparedByTheJdkAreQuadratic() {
        Weakness found = weakness("pad-to-repetition", main("""
                Scanner in = new Scanner(System.in);
                for (int cases = in.nextInt(); cases > 0; cases--) {
                    byte[] s = in.next().getBytes();
                    int n = s.length, period = 1;
                    while (Arrays.mismatch(s, 0, n - period, s, period, n) >= 0) period++;
                    System.out.println(Math.max(2, (n + period - 1) / period) * period - n);
                }""")).orElseThrow();

        assertThat(found.kind()).isEqualTo(Weakness.Kind.GROWTH);
        assertThat(found.exponent()).isEqualTo(2.0);
        assertThat(found.line()).isEqualTo(8);
        assertThat(found.input()).isNull();
        assertThat(found.message()).contains("Line 8 has the library go through 4 times as many letters");
    }

    @Test
    void soAreShiftsComparedAsBuffers() {
        Weakness found = weakness("periods", main(READ + """
                for (int p = 1; p < n; p++) java.nio.CharBuffer.wrap(s, 0, n - p).equals(java.nio.CharBuffer.wrap(s, p, n - p));
                """)).orElseThrow();

        assertThat(found.exponent()).isEqualTo(2.0);
    }

    @Test
    void soAreSuffixesSortedByIt() {
        Weakness found = weakness("distinct-substrings", main(READ + """
                Integer[] order = new Integer[n];
                Arrays.setAll(order, i -> i);
                Arrays.sort(order,
                        (a, b) -> Arrays.compare(s, a, n, s, b, n));""")).orElseThrow();

        assertThat(found.exponent()).isBetween(1.9, 2.3);
        assertThat(found.line()).isEqualTo(8);
    }

    @Test
    void aGrowthIsSeenThoughItsFamilyLevelsOffAtSmallSizes() {
        String source =
                Catalogue.files("pattern-counts").text("submissions/time_limit_exceeded/WalksFailureChain.java");

        assertThat(weakness("pattern-counts", source).orElseThrow().line()).isEqualTo(21);
    }

    @Test
    void twoLogarithmsAboveALargeFixedCostAreNoWeakness() {
        assertThat(weakness("z-function", main(READ + """
                long[] powers = new long[300_000];
                for (int i = 1; i < powers.length; i++) powers[i] = powers[i - 1] * 31;
                for (int i = 0; i < n; i++) for (int a = 1; a < n; a *= 2) for (int b = 1; b < n; b *= 2) powers[0]++;
                """))).isEmpty();
    }

    @Test
    void norIsAPlainMethodForShortInputsWhenLongOnesTakeNLogN() {
        assertThat(weakness("z-function", main(READ + """
                long sum = 0;
                if (n <= 5000) for (int i = 0; i < n; i++) for (int j = i; j < n && s[j] == s[j - i]; j++) sum++;
                else for (int i = 0; i < n; i++) for (int a = 1; a < n; a *= 2) for (int b = 0; b < 12; b++) sum++;
                """))).isEmpty();
    }

    @Test
    void norIsAPlainMethodThatIsKeptForShortInputs() {
        assertThat(weakness("z-function", main(READ + """
                long sum = 0;
                if (n <= 20_000) for (int i = 0; i < n; i++) for (int j = i; j < n && s[j] == s[j - i]; j++) sum++;
                """))).isEmpty();
    }
}
