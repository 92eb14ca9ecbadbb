package stringent.explain.weakness;

import static org.assertj.core.api.Assertions.assertThat;
import static stringent.explain.weakness.HashingPrograms.HALVES;
import static stringent.explain.weakness.HashingPrograms.HALVES_PROBLEM;
import static stringent.explain.weakness.HashingPrograms.HALVES_RIGHT;
import static stringent.explain.weakness.HashingPrograms.ONE_WORD;
import static stringent.explain.weakness.HashingPrograms.helper;
import static stringent.explain.weakness.HashingPrograms.problem;
import static stringent.explain.weakness.HashingPrograms.program;
import static stringent.explain.weakness.HashingPrograms.withBase;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.judge.Programs;
import stringent.judge.TestJudge;
import stringent.judge.Trial;
import stringent.language.Build;
import stringent.language.Program;
import stringent.language.SourceFile;
import stringent.language.Trust;
import stringent.problem.Problem;

class HashSearchTest {
    private static final String TEXTBOOK = withBase("131");

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            '' # (int) ((h << 5) + h + c) # 33 mod 2^32
            static long M = (1L << 61) - 1; # ((h * 999331 & M) + (h * 999331 >>> 61 | Math.multiplyHigh(h, 999331) << 3) + c) % M # 999331 mod 2^61 - 1
            static java.math.BigInteger big(long n) { return java.math.BigInteger.valueOf(n); } # big(h).multiply(big(257)).add(big(c)).mod(big(1000000000000000003L)).longValue() # 257 mod 1000000000000000003
            static long power(int e) { return e == 0 ? 1 : power(e - 1) * 26 % 1000000007; } # (h + c * power(r - 1 - i)) % 1000000007 # 26 mod 1000000007
            static long[] value = new Random().longs(128).toArray(); # h * 6364136223846793005L + value[c] # 6364136223846793005 mod 2^64
            """)
    void breaksAHashAndNamesItsConstantsAndLine(String fields, String step, String constants) {
        Weakness weakness = find(HALVES_PROBLEM, HALVES, helper(fields, step)).orElseThrow();
        assertThat(constantsOf(weakness)).containsExactly(constants);
        assertThat(weakness.line()).isEqualTo(8);
        assertThat(weakness.input()).contains(collisionOf(weakness).words());
        assertThat(weakness.expected()).isEqualTo("false\n");
        assertThat(weakness.actual()).isEqualTo("true\n");
    }

    @Test
    void breaksThreeHashesTogetherThoughOneIsSeededAndAllReadBackwards() {
        String members = """
                static long[] B = {31, new Random(7).nextInt(1000000), 137}, M = {1000000007, 998244353, 1000000009};
                static long[] hash(String s) { long[] h = new long[3];
                for (int i = s.length() - 1; i >= 0; i--) for (int k = 0; k < 3; k++)
                h[k] = (h[k] * B[k] + s.charAt(i) - 'a') % M[k];
                return h; }""";
        String body = "String s = in.next(); int n = s.length();"
                + " System.out.println(Arrays.equals(hash(s.substring(0, n / 2)), hash(s.substring(n - n / 2))));";
        assertThat(constantsOf(find(HALVES_PROBLEM, body, members).orElseThrow()))
                .containsExactly(
                        new Random(7).nextInt(1000000) + " mod 998244353", "31 mod 1000000007", "137 mod 1000000009");
    }

    @Test
    void breaksStringHashCodeInAListOfShortWordsAndNamesNothingElse() {
        String shape = "cases: {count: 2..3}\n"
                + "lines: [n: {count-of: words}, words: {list: 3..9, letters: a-zA-Z, length: 8}]";
        String body = "long unused = 1; for (int i = 0; i < 40; i++) unused = unused * 48271 %% 2147483647;\n"
                + "for (int t = in.nextInt(); t > 0; t--) { Set<Object> seen = new HashSet<>();"
                + " for (int n = in.nextInt(); n > 0; n--) seen.add(in.next()%s); System.out.println(seen.size()); }";
        Weakness weakness = find(problem(shape, program(body.formatted(""), "")), body.formatted(".hashCode()"), "")
                .orElseThrow();
        assertThat(constantsOf(weakness)).containsExactly("31 mod 2^32");
        assertThat(weakness.message()).startsWith("Line 5 of Main.java trusts a hash of the library");
    }

    @Test
    void findsAFalsePalindromeOverTwoLetters() {
        String body = "String s = in.next(), r = new StringBuilder(s).reverse().toString(); System.out.println(%s);";
        Problem problem =
                problem("lines: [s: {letters: AT, length: 1..60}]", program(body.formatted("s.equals(r)"), ""));
        Weakness weakness = find(
                        problem, body.formatted("new H(s).of(0, s.length()) == new H(r).of(0, s.length())"), TEXTBOOK)
                .orElseThrow();
        assertThat(weakness.message()).containsPattern("The word .[AT]+. and its reverse, .[AT]+., have the same hash");
    }

    @Test
    void breaksAShortWindowOverLettersThatAreNumberedInOrder() {
        String body = "String s = in.next(); int k = in.nextInt(); Set<Object> seen = new HashSet<>();"
                + " for (int i = 0; i + k <= s.length(); i++) seen.add(%s); System.out.println(seen.size());";
        String shape = "lines: [s: {letters: ACGT, length: 1..500}, k: {number: 1..14, at-most-length-of: s}]";
        Problem problem = problem(shape, program(body.formatted("s.substring(i, i + k)"), ""));
        String members = helper("", "(h * 131 + \"ACGT\".indexOf(c)) % 1000000007");
        assertThat(constantsOf(find(problem, body.formatted("new H(s).of(i, i + k)"), members)
                        .orElseThrow()))
                .containsExactly("131 mod 1000000007");
    }

    @Test
    void leadsABinarySearchPastTheCollisionToTheWrongRotation() {
        String body = "String s = in.next(); int n = s.length(), best = 0; s += s; H h = new H(s);"
                + " for (int i = 1; i < n; i++) { int lo = 0, hi = n - 1; while (lo < hi) { int m = (lo + hi + 1) / 2;"
                + " if (%s) lo = m; else hi = m - 1; } if (s.charAt(i + lo) < s.charAt(best + lo)) best = i; }"
                + " System.out.println(best);";
        String right = program(body.formatted("s.regionMatches(i, s, best, m)"), helper("", "0"));
        Problem problem = problem("lines: [s: {letters: a-z, length: 1..100}]", right);
        assertThat(find(problem, body.formatted("h.of(i, i + m) == h.of(best, best + m)"), TEXTBOOK))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "new Random().nextBoolean() ? 131 : 137",
                "(long) (Math.random() * 1e9)",
                "System.currentTimeMillis() / 1000 % 1000000 + 300",
                "java.time.LocalDate.now().getYear()",
                "java.time.LocalTime.now().getHour() + 131",
                "new Date().getTime() / 3600000",
                "Calendar.getInstance().get(Calendar.MONTH) + 131",
                "java.time.Clock.systemUTC().millis() / 3600000",
                "String.class.hashCode() % 1000000 + 300"
            })
    void neverAccusesARandomBase(String base) {
        assertThat(find(HALVES_PROBLEM, HALVES, withBase(base))).isEmpty();
    }

    @Test
    void breaksAProgramThatReadsTheDateOnlyToTimeItself() {
        String timed =
                "var start = java.time.Instant.now(); Date date = new Date() {}; new GregorianCalendar();" + HALVES
                        + " System.err.println(java.time.Duration.between(start, java.time.ZonedDateTime.now()).toMillis()"
                        + " + Calendar.getInstance().getTimeInMillis() - date.getTime());";
        assertThat(find(HALVES_PROBLEM, timed, TEXTBOOK)).isPresent();
    }

    @Test
    void neverAccusesAProgramThatChecksItsMatchesEvenIfTheReferenceDoesNot() {
        String checking = HALVES.replace(", n));", ", n) && s.endsWith(s.substring(0, n / 2)));");
        assertThat(find(HALVES_PROBLEM, checking, TEXTBOOK)).isEmpty();
        assertThat(find(problem(ONE_WORD, program(HALVES, TEXTBOOK)), checking, TEXTBOOK))
                .isEmpty();
    }

    @Test
    void doesNotBlameTheHashForAnotherFault() {
        String faulty = "String s = in.next(); int n = s.length(); H h = new H(s); System.out.println(s.contains(\"q\")"
                + " || h.of(0, n / 2) == h.of(n - n / 2, n) && s.endsWith(s.substring(0, n / 2)));";
        assertThat(find(HALVES_PROBLEM, faulty, TEXTBOOK)).isEmpty();
    }

    @Test
    void seesThroughAThreadAnExitAndAMethodTooLongToWatch() {
        String body = "new Thread(null, () -> { fill(); " + HALVES
                + " System.out.close(); System.exit(0); }, \"\", 1 << 26).start();";
        String fill = "static int x; static void fill() {" + "x += x >> 1;\n".repeat(4500) + "}";
        assertThat(find(HALVES_PROBLEM, body, TEXTBOOK + fill)).isPresent();
    }

    @Test
    void theBytecodeSparesAProgramThatOnlyIndexesAndDoubles() {
        String body = "int n = in.nextInt(), m = 2 * n + 1; int[] next = new int[n * 26]; next[m * 26 + 1] = m * 10;"
                + " switch (in.next()) { case \"END\": m = 1 << n; }" + HALVES_RIGHT;
        try (Trial trial = Programs.trial(HALVES_PROBLEM, program(body, ""))) {
            assertThat(trial.tracer().orElseThrow().mayHash()).isFalse();
        }
    }

    private static Optional<Weakness> find(Problem problem, String body, String members) {
        Program program = TestJudge.shared()
                .compile(Build.of(Trust.STUDENT, new SourceFile("Main.java", program(body, members))));
        try (Trial trial = TestJudge.shared().trial(problem, program)) {
            Optional<Weakness> found = new HashSearch().find(problem, program, trial);
            found.map(Weakness::input)
                    .ifPresent(input -> assertThat(problem.shape().orElseThrow().read(input))
                            .isPresent());
            return found;
        }
    }

    private static Collision collisionOf(Weakness weakness) {
        return Objects.requireNonNull(weakness.collision());
    }

    private static List<String> constantsOf(Weakness weakness) {
        return collisionOf(weakness).hashes().stream()
                .map(hash -> hash.base() + " mod " + hash.modulus())
                .toList();
    }
}
