package stringent.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import stringent.explain.counterexample.Counterexample;
import stringent.explain.counterexample.Counterexample.Kind;
import stringent.explain.growth.Growth;
import stringent.judge.Judge;
import stringent.judge.Judgement;
import stringent.judge.Progress;
import stringent.judge.TestJudge;
import stringent.judge.Verdict;
import stringent.language.SourceFile;
import stringent.language.SourceSet;
import stringent.problem.Catalogue;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.Solution;
import stringent.shape.GeneratedTest;
import stringent.shape.Shape;

/** With the real sandbox. The budget is long, so that a busy machine changes no result. */
class ExplainerTest {
    private static final Duration PATIENT = Duration.ofMinutes(2);
    private static final Problem COUNT = lighter("count-occurrences", 200_000);

    private final Judge judge = TestJudge.shared();
    private final Explainer explainer = new Explainer(judge, PATIENT);

    @Test
    void aWrongAnswerGetsTheShortestInputInTheDocumentedJson() throws IOException {
        Explanation explanation = checked(COUNT, "wrong_answer/NoOverlap.java");
        ObjectMapper mapper = new ObjectMapper();
        JsonNode json = mapper.valueToTree(explanation);

        assertThat(json.at("/counterexample/kind").asText()).isEqualTo("shortest");
        assertThat(json.at("/counterexample/input").asText()).isEqualTo("aaa\naa\n");
        assertThat(json.at("/counterexample/expected").asText()).isEqualTo("2\n");
        assertThat(json.at("/counterexample/actual").asText()).isEqualTo("1\n");
        assertThat(json.get("growth").isNull()).isTrue();
        assertThat(mapper.treeToValue(json, Explanation.class)).isEqualTo(explanation);
    }

    @Test
    void aCrashComesWithItsLineAndTheProgramsOwnStandardError() {
        Counterexample example = explain(judge, COUNT, program("""
                System.err.println("text is " + text);
                int[] table = new int[3];
                table[text.length()] = 1;
                """)).counterexample();
        assertThat(example.input()).isEqualTo("aaa\na\n");
        assertThat(example.stderr()).startsWith("text is aaa\n");
        assertThat(example.crash().exception()).endsWith("ArrayIndexOutOfBoundsException");
        assertThat(example.crash().sourceLine()).contains("table[text.length()] = 1;");
    }

    @Test
    void aHashCollisionIsDescribedInWords() {
        Counterexample example =
                checked(COUNT, "wrong_answer/OverflowHash.java").counterexample();
        assertThat(example.kind()).isEqualTo(Kind.REDUCED);
        assertThat(example.description()).contains("1,024 letters of the Thue-Morse word");
    }

    @Test
    void aCheckerDecidesWhichInputsFail() {
        Problem problem = lighter("longest-palindrome", 300);
        // Right wherever the longest palindrome is odd, though it often differs from the reference's choice.
        Counterexample example =
                explain(judge, problem, new SourceFile("Main.java", """
                public class Main {
                    public static void main(String[] args) {
                        String s = new java.util.Scanner(System.in).next(), best = "";
                        for (int c = 0; c < s.length(); c++) {
                            for (int r = 0; r <= c && c + r < s.length() && s.charAt(c - r) == s.charAt(c + r); r++) {
                                best = 2 * r + 1 >= best.length() ? s.substring(c - r, c + r + 1) : best;
                            }
                        }
                        System.out.println(s.equals("aa") || s.equals("bb") || s.equals("cc") ? s : best);
                    }
                }
                """)).counterexample();
        assertThat(example.kind()).isEqualTo(Kind.SHORTEST);
        assertThat(example.size()).isEqualTo(3);
        assertThat(example.message()).startsWith("The checker rejected");
    }

    @Test
    void aHangOnATinyInputGetsThatInput() {
        Counterexample example = explain(judge, COUNT, program("while (text.contains(\"ab\")) {}"))
                .counterexample();
        assertThat(example.verdict()).isEqualTo(Verdict.TLE);
        assertThat(example.input()).isEqualTo("ab\na\n");
    }

    @Test
    void aSlowProgramIsCountedAndTimedOnTheFamilyThatItFailed() {
        Growth growth = checked(COUNT, "time_limit_exceeded/Naive.java").growth();
        assertThat(growth.family()).startsWith("one repeated letter");
        assertThat(growth.exponent()).isEqualTo(2.0);
        assertThat(growth.summary()).contains("Line 22 runs 4 times as often when the input doubles.");
        assertThat(growth.points()).hasSizeGreaterThan(2);
        assertThat(growth.referencePoints()).extracting(Growth.Point::size).endsWith(200_000);
    }

    @Test
    void aProgramThatFailsOnPurposeSeesNoSecretTestAgain() {
        Problem problem = lighter("distinct-substrings", 1000);
        String accepted = problem.solutions().stream()
                .filter(solution -> solution.kind() == Solution.Kind.ACCEPTED && !solution.isReference())
                .map(solution -> problem.files().text("submissions/" + solution.name()))
                .findFirst()
                .orElseThrow();
        SourceFile spy = new SourceFile("Spy.java", accepted.replaceFirst("main\\(String\\[] args\\)[^{]*\\{", """
                main(String[] args) throws Exception {
                    byte[] all = System.in.readAllBytes();
                    String seen = System.getProperty("seen", "") + new String(all);
                    if (all.length == 301 && new String(all).chars().distinct().count() > 20) {
                        System.setProperty("seen", seen);
                        System.err.print(seen);
                        throw new IllegalStateException(seen);
                    }
                    System.setIn(new java.io.ByteArrayInputStream(all));
                """));
        long secretSeed = 77;
        Shape shape = problem.shape().orElseThrow();
        GeneratedTest secret = shape.tests("typical", secretSeed).get(1);

        try (Judge site = Judge.start(TestJudge.settings().withSecretSeed(secretSeed))) {
            Judgement judgement = site.judge(problem, SourceSet.of(spy), Progress.NONE);
            Explanation onSite = new Explainer(site, PATIENT)
                    .explain(problem, SourceSet.of(spy), judgement, Explainer.NEVER_GIVE_WAY)
                    .orElseThrow();

            assertThat(judgement.failure().name()).isEqualTo(secret.name());
            assertThat(onSite.counterexample().stderr())
                    .startsWith(onSite.counterexample().input());
            assertThat(onSite.toString()).doesNotContain(secret.input().text().substring(0, 12));
            assertThat(explainer.explain(problem, SourceSet.of(spy), judgement, Explainer.NEVER_GIVE_WAY))
                    .as("what a judge that never had the secret says")
                    .contains(onSite);
        }
    }

    @Test
    void itGivesWayInTheMiddleOfARun() {
        SourceFile wrong = program("text = text + pattern;");
        Judgement judgement = judge.judge(COUNT, SourceSet.of(wrong), Progress.NONE);
        AtomicInteger asked = new AtomicInteger();
        SourceFile asleep = program("Thread.sleep(600_000);");

        assertThat(explainer.explain(COUNT, SourceSet.of(asleep), judgement, () -> asked.incrementAndGet() > 8))
                .isEmpty();
        assertThat(asked).hasValue(9);
    }

    @Test
    void aProgramThatDoesNotCompileNeedsNoExplanation() {
        assertThat(explain(judge, COUNT, program("not Java"))).isEqualTo(Explanation.NONE);
    }

    /** A catalogue problem with shorter tests and a shorter time limit, which are quicker to build and to exceed. */
    private static Problem lighter(String name, int letters) {
        PackageFiles files = Catalogue.files(name);
        String shape = files.text("shape.yaml").replaceAll("1\\.\\.\\d+", "1.." + letters);
        String manifest = files.text("problem.yaml").replace("time_limit: 2", "time_limit: 1");
        return ProblemLoader.load(name, files.with("shape.yaml", shape).with("problem.yaml", manifest));
    }

    private Explanation checked(Problem problem, String name) {
        Solution solution = problem.solutions().stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new ExplanationCheck(judge, explainer).check(problem, solution).explanation();
    }

    private static Explanation explain(Judge by, Problem problem, SourceFile file) {
        Judgement judgement = by.judge(problem, SourceSet.of(file), Progress.NONE);
        return new Explainer(by, PATIENT)
                .explain(problem, SourceSet.of(file), judgement, Explainer.NEVER_GIVE_WAY)
                .orElseThrow();
    }

    /** A right answer to count-occurrences, after some statements of the test's choosing. */
    private static SourceFile program(String statements) {
        return new SourceFile("Main.java", """
                public class Main {
                    public static void main(String[] args) throws Exception {
                        java.util.Scanner in = new java.util.Scanner(System.in);
                        String text = in.next(), pattern = in.next();
                        %s
                        int count = 0;
                        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
                            count++;
                        }
                        System.out.println(count);
                    }
                }
                """.formatted(statements));
    }
}
