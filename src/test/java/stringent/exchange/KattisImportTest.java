package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.ECHO;
import static stringent.problem.TestPackages.files;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.UserError;
import stringent.problem.Catalogue;
import stringent.problem.Group;
import stringent.problem.Group.Aggregation;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Solution.Outcome;
import stringent.problem.TestPackages;

class KattisImportTest {
    @Test
    void aLegacyPackageKeepsItsRulesStatementAndSolutions() {
        Imported imported = Imports.of(legacy(
                "problem.yaml",
                        "author: A. Setter\nvalidator_flags: float_tolerance 1e-4\nlimits: {memory: 256, time_multiplier: 3}",
                ".timelimit", "3\n",
                "submissions/time_limit_exceeded/Slow.java", ECHO,
                "submissions/accepted/fast.cc", ""));
        Problem problem = imported.load();

        assertThat(imported.format()).isEqualTo(Found.Format.KATTIS_LEGACY);
        assertThat(imported.ruleChanges()).isEmpty();
        assertThat(imported.remarks()).anyMatch(note -> note.contains("other languages (1)"));
        assertThat(problem.title()).isEqualTo("Café Echo");
        assertThat(problem.statement().markdown()).isEqualTo("Print $s$.\n\n## Input\n\nA word.\n");
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofSeconds(3));
        assertThat(problem.limits().memoryBytes()).isEqualTo(256L << 20);
        assertThat(problem.groups())
                .extracting(Group::name, Group::points)
                .containsExactly(tuple("sample", 0.0), tuple("secret", 100.0));
        assertThat(problem.groups()).allSatisfy(group -> {
            assertThat(group.comparison().caseSensitive()).isFalse();
            assertThat(group.comparison().absoluteTolerance()).hasValue(1e-4);
        });
        assertThat(problem.solutions().get(0).permitted()).contains(Outcome.WA);
        assertThat(problem.files().text(Layout.MANIFEST)).contains("credits: A. Setter");
    }

    @Test
    void legacyGroupsInheritTheirScoresAndFlags() {
        PackageFiles files = legacy(
                        "problem.yaml", "type: scoring",
                        "data/testdata.yaml", "output_validator_flags: case_sensitive\non_reject: continue",
                        "data/secret/a/testdata.yaml", "grader_flags: min\naccept_score: 20",
                        "data/secret/b/testdata.yaml", "accept_score: 15")
                .without("data/secret/1.in")
                .without("data/secret/1.ans");

        Problem problem = Imports.of(
                        Imports.withTests(files, "data/secret/a/1", "data/secret/b/1", "data/secret/b/deep/2"))
                .load();

        assertThat(problem.groups())
                .extracting(Group::name, Group::points, Group::aggregation, Imports::names)
                .containsExactly(
                        tuple("sample", 0.0, Aggregation.PASS_FAIL, List.of("1")),
                        tuple("a", 40.0, Aggregation.PASS_FAIL, List.of("1")),
                        tuple("b", 60.0, Aggregation.SUM, List.of("1", "deep-2")));
        assertThat(problem.groups()).allMatch(group -> group.comparison().caseSensitive());
    }

    @Test
    void aLegacyCheckerCountsOnlyWhereTheManifestAsksForIt() {
        PackageFiles files = legacy("output_validators/check/Check.java", ECHO);

        assertThat(Imports.of(files).load().checker()).isEmpty();
        Problem custom = Imports.of(files.with("problem.yaml", "validation: custom\nvalidator_flags: loose 3"))
                .load();
        assertThat(custom.checker().orElseThrow().files().names()).containsExactly("Check.java");
        assertThat(custom.groups().get(1).comparison().args()).containsExactly("loose", "3");
    }

    @Test
    void aCheckerInAnotherLanguageIsKeptForRewritingAndRefusedForJudging() {
        Imported imported =
                Imports.of(legacy("problem.yaml", "validation: custom", "output_validators/v/check.cc", ""));

        assertThat(imported.files().has("output_validator/check.cc")).isTrue();
        assertThatThrownBy(imported::load).hasMessageContaining("(check.cc) is not written in Java");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validation: custom interactive           |                   | it is interactive
            validation: custom score                 |                   | gives each test a score
            validation: custom                       |                   | holds no checker
            {type: scoring, grading: {objective: min}} |                 | lowest score is the best
            type: scoring                            | grading: custom   | scored by a grader program
            type: scoring                            | grader_flags: max | gives points though tests fail
            """)
    void namesWhatItCannotHonour(String manifest, String groupSettings, String message) {
        PackageFiles files = legacy(
                "problem.yaml", manifest, "data/secret/testdata.yaml", groupSettings == null ? "" : groupSettings);

        assertThatThrownBy(() -> Imports.of(files).load())
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {Layout.SHAPE, Layout.CHECKER, "data/secret/test_group.yaml"})
    void aCurrentPackageWithoutItsVersionLineIsNotReadAsLegacy(String file) {
        assertThatThrownBy(() -> Imports.of(legacy("problem.yaml", "name: Echo", file, ""))
                        .load())
                .hasMessageContaining("add the line \"problem_format_version: 2025-09\"");
    }

    @Test
    void saysSoWhenThereIsNoTimeLimit() {
        assertThat(Imports.of(legacy()).ruleChanges())
                .singleElement()
                .asString()
                .contains("states no time limit");
    }

    @Test
    void aCurrentPackageHasItsConstantsFilledIn() {
        Problem problem = Imports.of(Imports.withTests(
                        TestPackages.bare(
                                Layout.MANIFEST,
                                "problem_format_version: 2025-09\nname: {sv: Eko, en: Echo}\nconstants: {n: {value: 1000, tex: '10^3'}}",
                                Layout.STATEMENT,
                                "At most ${{n.tex}}$ {{other}}.{{nextsample}}",
                                "submissions/accepted/A.java",
                                "int n = {{n}}; int[][] a = {{1}};"),
                        "data/secret/1"))
                .load();

        assertThat(problem.title()).isEqualTo("Echo");
        assertThat(problem.statement().markdown()).isEqualTo("At most $10^3$ {{other}}.");
        assertThat(problem.solutions().get(0).sources().files().text("A.java"))
                .isEqualTo("int n = 1000; int[][] a = {{1}};");
    }

    @Test
    void anImportedProblemGainsGeneratedTestsAndKeepsItsComparison() {
        PackageFiles given = Imports.of(legacy())
                .files()
                .with(Layout.SHAPE, TestPackages.SHAPE)
                .with(Layout.REFERENCE, ECHO);

        Problem problem = Imports.of(given).load();

        assertThat(problem.groups()).filteredOn(Group::generated).hasSize(3);
        assertThat(Imports.names(problem.group("adversarial").orElseThrow())).containsExactly("1");
        assertThat(problem.groups()).noneMatch(group -> group.comparison().caseSensitive());
    }

    @Test
    void aNativePackageComesThroughUnchanged() {
        for (String name : Catalogue.names()) {
            Imported imported = Imports.of(Catalogue.files(name));
            assertThat(imported.files().hash())
                    .as(name)
                    .isEqualTo(Catalogue.files(name).hash());
            assertThat(imported.notes()).as(name).isEmpty();
        }
    }

    static PackageFiles legacy(String... more) {
        return Imports.withTests(
                        files(
                                "problem.yaml", "",
                                "problem_statement/problem.sv.tex", "\\problemname{Eko}",
                                "problem_statement/problem.tex",
                                        "\\problemname{Caf\\'e Echo}\nPrint $s$.\n\\section*{Input}\nA word."),
                        "data/sample/1",
                        "data/secret/1")
                .withAll(files(more).asMap());
    }
}
