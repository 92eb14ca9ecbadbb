package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.files.Content;
import stringent.problem.Group;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

class ExportFormatTest {
    private static final PackageFiles SHAPED = Template.CHECKER
            .files("Any place")
            .with(Layout.STARTER_FOLDER + "/Main.java", "class Main {}")
            .with("submissions/wrong_answer/Echo.java", TestPackages.ECHO);
    private static final PackageFiles SCORED = Imports.withTests(
            TestPackages.bare(
                    Layout.MANIFEST,
                    TestPackages.MANIFEST + "type: scoring\nlimits: {time_limit: 1.5, memory: 64}",
                    "data/secret/a/test_group.yaml",
                    "{max_score: 20, output_validator_args: [case_sensitive]}",
                    "data/secret/b/test_group.yaml",
                    "{max_score: 80, score_aggregation: sum}"),
            "data/sample/1",
            "data/secret/a/1",
            "data/secret/b/1",
            "data/secret/b/2");

    private final List<String> notes = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void eachFormComesBackWithItsTestsAndRules(ExportFormat format) {
        for (PackageFiles files : List.of(SHAPED, SCORED)) {
            Problem before = ProblemLoader.load("any", export(files, ExportFormat.CURRENT));

            Problem after = Imports.of(export(files, format)).load();

            assertThat(after.title()).isEqualTo(before.title());
            assertThat(after.limits()).isEqualTo(before.limits());
            assertThat(after.shape()).isEqualTo(before.shape());
            assertThat(after.checker().isPresent()).isEqualTo(before.checker().isPresent());
            assertThat(after.solutions()).hasSameSizeAs(before.solutions());
            assertThat(judging(after)).isEqualTo(judging(before));
            assertThat(after.statement().markdown()).doesNotContain("Constraints");
        }
    }

    @ParameterizedTest
    @EnumSource
    void pointsComeBackOnlyFromTheFormsThatHaveThem(ExportFormat format) {
        List<Group> groups = Imports.of(export(SCORED, format)).load().groups();

        assertThat(groups.stream().map(group -> group.points() + " " + group.aggregation()))
                .endsWith(
                        format.id().endsWith("pass-fail")
                                ? new String[] {"0.0 PASS_FAIL", "100.0 PASS_FAIL"}
                                : new String[] {"20.0 PASS_FAIL", "80.0 SUM"});
    }

    @Test
    void theLegacyFormHasOnlyWhatProblemtoolsKnows() {
        PackageFiles files = export(SHAPED, ExportFormat.LEGACY);

        assertThat(files.text(Layout.MANIFEST))
                .contains("problem_format_version: legacy", "validation: custom", "type: scoring")
                .doesNotContain("time_limit");
        assertThat(files.names())
                .contains("attachments/Main.java", "output_validators/checker/run", ".timelimit")
                .noneMatch(name -> name.matches("statement/.*|attachments/.*/.*|.*(test_group|submissions)\\.yaml"));
        assertThat(files.text("problem_statement/problem.en.tex"))
                .contains("\\problemname{Any place}", "\\section*{Constraints}");
        assertThat(notes).singleElement().asString().contains("one group needs another");
    }

    @Test
    void thePassFailFormHasOnlyWhatBapctoolsKnows() {
        PackageFiles files = export(SHAPED, ExportFormat.PASS_FAIL);

        assertThat(files.text(Layout.MANIFEST)).contains("type: pass-fail");
        assertThat(files.only(name -> name.endsWith(Layout.GROUP_SETTINGS))
                        .asMap()
                        .values())
                .isNotEmpty()
                .noneMatch(file -> file.text().matches("(?s).*(score|require_pass).*"));
        assertThat(files.under(Layout.STATEMENT_FOLDER).names()).containsExactly("problem.en.tex");
        assertThat(files.text("data/valid_output/test_group.yaml")).contains("case_sensitive");
    }

    @ParameterizedTest
    @EnumSource(names = {"PASS_FAIL", "LEGACY"})
    void aTitleStaysText(ExportFormat format) {
        PackageFiles files = export(Template.CHECKER.files("a^b & c"), format);

        assertThat(files.only(name -> name.endsWith(".tex")).asMap().values())
                .singleElement()
                .extracting(Content::text)
                .asString()
                .contains("\\problemname{a\\textasciicircum{}b \\& c}");
        assertThat(Imports.of(files).load().title()).isEqualTo("a^b & c");
    }

    @Test
    void aSolutionLiesWhereOtherToolsFindItsClass() {
        assertThat(export(SHAPED, ExportFormat.LEGACY)
                        .under("submissions/wrong_answer")
                        .names())
                .containsExactly("Echo/Main.java");
    }

    @Test
    void anArgumentThatTheLegacyFormWouldSplitIsRefused() {
        PackageFiles files = SHAPED.with("data/secret/test_group.yaml", "output_validator_args: ['a b']");

        assertThatThrownBy(() -> export(files, ExportFormat.LEGACY)).hasMessageContaining("with a space");
    }

    /** Running programs is not under test, so each group's stored tests stand in for its built ones, or else one word. */
    private PackageFiles export(PackageFiles files, ExportFormat format) {
        Problem problem = ProblemLoader.load("any", files);
        List<Export.Test> tests = new ArrayList<>();
        for (Group group : problem.groups()) {
            Content word = Content.of(group.name() + "\n");
            group.tests()
                    .forEach(test -> tests.add(new Export.Test(group.name(), test.name(), "", test.input(), word)));
            if (group.tests().isEmpty()) {
                tests.add(new Export.Test(group.name(), "1", "", word, word));
            }
        }
        PackageFiles complete =
                Export.of(problem, tests, 1 << 20, sources -> new Export.Portable(sources.files(), "Main"));
        return format.of(complete, notes::add);
    }

    private static List<String> judging(Problem problem) {
        return problem.groups().stream()
                .flatMap(group -> group.tests().stream()
                        .map(test -> group.comparison().args()
                                + test.input().text()
                                + test.answer().orElseThrow().text()
                                + group.secret()))
                .toList();
    }
}
