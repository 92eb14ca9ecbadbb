package stringent.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.MANIFEST;
import static stringent.problem.TestPackages.SHAPE;
import static stringent.problem.TestPackages.problem;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.files.UserError;
import stringent.problem.Solution.Outcome;

class ProblemLoaderTest {
    private static final String SECRET_SETTINGS = "data/secret/test_group.yaml";

    @Test
    void aShapeBringsTheUsualGroupsAndLimits() {
        Problem problem = problem(Layout.SHAPE, SHAPE, Layout.REFERENCE, ECHO, "data/sample/1.in", "ab\n");

        assertThat(problem.groups())
                .extracting(Group::name, Group::points, Group::needs, Group::secret, Group::generated)
                .containsExactly(
                        tuple("sample", 0.0, List.of(), false, false),
                        tuple("small", 30.0, List.of(), false, true),
                        tuple("typical", 30.0, List.of("small"), true, true),
                        tuple("adversarial", 40.0, List.of("small"), true, true));
        assertThat(problem.groups()).allMatch(group -> group.comparison().caseSensitive());
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofSeconds(2));
        assertThat(problem.limits().memoryBytes()).isEqualTo(512L << 20);
    }

    @Test
    void handMadeAndGeneratorTestsJoinTheShapesGroups() {
        Problem problem = problem(
                Layout.SHAPE,
                SHAPE,
                Layout.REFERENCE,
                ECHO,
                "data/secret/small/tricky.in",
                "aab\n",
                "data/secret/loose.in",
                "b\n",
                "data/secret/typical/test_group.yaml",
                "max_score: 130\n",
                "generators/Runs.java",
                ECHO,
                Layout.GENERATOR_CALLS,
                "typical:\n  long: Runs 1000 a\n");

        assertThat(problem.groups())
                .extracting(Group::name, Group::points, group -> names(group.tests()))
                .containsExactly(
                        tuple("small", 15.0, List.of("tricky")),
                        tuple("typical", 65.0, List.of()),
                        tuple("adversarial", 20.0, List.of("loose")));
        assertThat(problem.group("typical").orElseThrow().generatorCalls())
                .extracting(GeneratorCall::name, call -> call.generator().path(), GeneratorCall::args)
                .containsExactly(tuple("long", "generators/Runs.java", List.of("1000", "a")));
    }

    @Test
    void aPassFailProblemScoresOnlyWhenEveryGroupPasses() {
        Problem problem = problem(
                "data/sample/1.in",
                "",
                "data/sample/1.ans",
                "",
                "data/secret/1-easy/test_group.yaml",
                "",
                "data/secret/1-easy/1.in",
                "",
                "data/secret/1-easy/1.ans",
                "",
                "data/secret/2-big/test_group.yaml",
                "",
                "data/secret/2-big/1.in",
                "",
                "data/secret/2-big/1.ans",
                "");

        assertThat(problem.groups())
                .extracting(Group::name, Group::points, Group::needs)
                .containsExactly(
                        tuple("sample", 0.0, List.of()),
                        tuple("easy", 0.0, List.of()),
                        tuple("big", 100.0, List.of("sample", "easy")));
    }

    @Test
    void withoutAShapeCaseIsIgnoredUnlessThePackageSaysOtherwise() {
        Problem problem = withTest(SECRET_SETTINGS, "output_validator_args: [float_relative_tolerance, 1e-6]\n");

        Comparison comparison = problem.groups().get(0).comparison();
        assertThat(comparison.caseSensitive()).isFalse();
        assertThat(comparison.relativeTolerance()).hasValue(1e-6);
        assertThat(comparison.absoluteTolerance()).isEmpty();
    }

    @Test
    void readsLabelsLimitsStarterCodeAndSampleNotes() {
        Problem problem = withTest(
                Layout.MANIFEST,
                MANIFEST + "keywords: [topic:kmp, difficulty:easy]\nlimits: {time_limit: 1.5, memory: 64, output: 3}",
                "attachments/templates/java/Main.java",
                "class Main {}\r\n",
                "data/sample/1.in",
                "a\n",
                "data/sample/1.ans",
                "a\n",
                "data/sample/1.yaml",
                "description: One letter.");

        assertThat(problem.topic()).hasValue("kmp");
        assertThat(problem.difficulty()).hasValue("easy");
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofMillis(1500));
        assertThat(problem.limits().outputBytes()).hasValue(3L << 20);
        assertThat(problem.starterCode()).hasValue("class Main {}\n");
        assertThat(problem.samples()).extracting(StoredTest::description).containsExactly("One letter.");
    }

    @Test
    void expectsOfEachSolutionWhatItsFolderAndTheRulesSay() {
        Problem problem = withTest(
                "submissions/accepted/A.java",
                ECHO,
                Layout.REFERENCE,
                ECHO,
                "submissions/accepted/other.py",
                "",
                "submissions/time_limit_exceeded/two/Main.java",
                ECHO,
                "submissions/mixed/M.java",
                ECHO,
                Layout.EXPECTATIONS,
                "time_limit_exceeded: {permitted: [AC, WA, TLE]}\nmixed/*.java: {required: [WA]}");

        assertThat(problem.solutions())
                .extracting(Solution::name, Solution::permitted, Solution::required)
                .containsExactly(
                        tuple("accepted/Reference.java", Set.of(Outcome.AC), Set.of(Outcome.AC)),
                        tuple("accepted/A.java", Set.of(Outcome.AC), Set.of(Outcome.AC)),
                        tuple(
                                "time_limit_exceeded/two",
                                Set.of(Outcome.AC, Outcome.WA, Outcome.TLE),
                                Set.of(Outcome.TLE)),
                        tuple("mixed/M.java", Set.of(Outcome.values()), Set.of(Outcome.WA)));
    }

    @Test
    void refusesAProblemWithOnlySamples() {
        assertThatThrownBy(() -> problem("data/sample/1.in", "", "data/sample/1.ans", ""))
                .hasMessageContaining("has no tests");
    }

    @Test
    void theHashFollowsNamesAndBytes() {
        assertThat(withTest().hash()).isEqualTo(withTest().hash());
        assertThat(List.of(
                        withTest().hash(),
                        withTest("a", "b").hash(),
                        withTest("a", "c").hash(),
                        withTest("b", "b").hash()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theCatalogueSuggestsTheNameThatWasMeant() {
        assertThatThrownBy(() -> Catalogue.load("count-occurences")).hasMessageContaining("try \"count-occurrences\"");
    }

    static Stream<Arguments> faults() {
        String laughs = "a: &a [x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x]\n";
        for (char name = 'b'; name < 'y'; name++) {
            laughs += "%c: &%c [*%c, *%c]\n".formatted(name, name, name - 1, name - 1);
        }
        return Stream.of(
                arguments(
                        Layout.MANIFEST,
                        MANIFEST + "limits:\n  timelimit: 2",
                        "problem.yaml, line 4: unknown key \"timelimit\"; try \"time_limit\""),
                arguments(
                        Layout.MANIFEST,
                        MANIFEST + "limits: {memory: 8}",
                        "line 3: memory must be a whole number of MiB from 16"),
                arguments(
                        Layout.MANIFEST,
                        MANIFEST + "limits: {time_limit: 2s}",
                        "time_limit must be a number of seconds"),
                arguments(Layout.MANIFEST, MANIFEST + "name: Again", "line 3: \"name\" is given twice"),
                arguments(Layout.MANIFEST, MANIFEST + "limits:\n\tmemory: 64", "line 4: not valid YAML"),
                arguments(Layout.MANIFEST, "name: Echo", "add the line \"problem_format_version: 2025-09\""),
                arguments(
                        Layout.MANIFEST,
                        MANIFEST + "type: [scoring, interactive]",
                        "cannot judge interactive problems"),
                arguments(Layout.MANIFEST, MANIFEST + "allow_file_writing: true", "cannot let solutions write files"),
                arguments(Layout.MANIFEST, MANIFEST + "languages: [cpp]", "leaves out java"),
                arguments(Layout.MANIFEST, laughs, "aliases expand too far"),
                arguments(Layout.MANIFEST, "keywords: &loop [*loop]", "aliases expand too far"),
                arguments(Layout.MANIFEST, "[".repeat(5000), "not valid YAML (Nesting Depth"),
                arguments(Layout.STATEMENT, "x".repeat((1 << 20) + 1), "over 1 MiB"),
                arguments(Layout.SHAPE, SHAPE, "Add submissions/accepted/Reference.java"),
                arguments("data/secret/2.in", "", "data/secret/2.in has no answer"),
                arguments(SECRET_SETTINGS, "output_validator_args: [case_sensitve]", "try \"case_sensitive\""),
                arguments(SECRET_SETTINGS, "output_validator_args: [float_tolerance]", "followed by a number"),
                arguments(SECRET_SETTINGS, "require_pass: secret/none", "must name earlier groups"),
                arguments(SECRET_SETTINGS, "max_score: unbounded", "whole number of points"),
                arguments(SECRET_SETTINGS, "args: [--fast]", "command-line arguments"),
                arguments(
                        "data/secret/1.yaml",
                        "output_validator_args: [case_sensitive]",
                        "all of a group's tests alike"),
                arguments("data/secret/1.files/words.txt", "", "cannot give files"),
                arguments("output_validator/check.cpp", "", "checker (check.cpp) is not written in Java"),
                arguments(Layout.CHECKER, "write(\"score.txt\")", "writes a score"),
                arguments("include/default/words.txt", "", "include/default/words.txt is no Java source"),
                arguments("include/java/Main.java", "import stringent.algorithms.Kmp;", "compiled with students' code"),
                arguments(
                        Layout.GENERATOR_CALLS,
                        "big:\n  one: Missing 5",
                        "line 2: there is no generator generators/Missing.java"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faults")
    void saysWhereAFaultIsAndWhatToDo(String file, String text, String message) {
        assertThatThrownBy(() -> withTest(file, text))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    private static Problem withTest(String... namesAndTexts) {
        return ProblemLoader.load(
                "echo",
                TestPackages.bare(namesAndTexts).with("data/secret/1.in", "a\n").with("data/secret/1.ans", "a\n"));
    }

    private static List<String> names(List<StoredTest> tests) {
        return tests.stream().map(StoredTest::name).toList();
    }
}
