package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.files;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.problem.Group;
import stringent.problem.Group.Aggregation;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Statement;

class HydroImportTest {
    static final String SUBTASKS = """
            time: 500ms
            memory: 128m
            time_limit_rate: {java: 2}
            subtasks:
              - {id: 1, score: 40, cases: [{input: a.in, output: a.ans}]}
              - {id: 2, type: sum, if: [1], time: 1.5s, cases: [{input: b.in, output: b.ans}, {input: a.in, output: a.ans}]}
            """;

    @Test
    void readsTheTitleStatementAndNumberedTests() {
        Imported imported = Imports.of(hydro("", "10", "2", "1"));
        Problem problem = imported.load();

        assertThat(imported.format()).isEqualTo(Found.Format.HYDRO);
        assertThat(imported.ruleChanges()).singleElement().asString().contains("compares tokens");
        assertThat(problem.title()).isEqualTo("回文");
        assertThat(problem.statement().markdown()).contains("![](a.png)", "**Sample input 1**\n\n```\naba\n```");
        assertThat(Statement.figuresIn(problem.files()).names()).containsExactly("a.png");
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofSeconds(1));
        assertThat(problem.limits().memoryBytes()).isEqualTo(256L << 20);
        assertThat(problem.groups())
                .extracting(
                        Group::aggregation,
                        Imports::names,
                        group -> group.comparison().caseSensitive())
                .containsExactly(tuple(Aggregation.SUM, List.of("01", "02", "10"), true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ![](file://a.png?type=additional_file)        | ![](a.png)
            ![trie](file://a.png =300x)                   | ![trie](a.png)
            ![](file://a(1).png "A trie")                 | ![](a(1).png "A trie")
            <img alt="" src="file://a.png" width="50%" /> | <img alt="" src="a.png" width="50%" />
            @[PDF](file://a.pdf)                          | [PDF](a.pdf)
            """)
    void everyWayToShowAFileLeadsToIt(String written, String converted) {
        Imported imported = Imports.of(hydro("", "1").with("7/problem_zh.md", written));

        assertThat(imported.load().statement().markdown()).isEqualTo(converted);
        assertThat(imported.remarks()).isEmpty();
    }

    @Test
    void aStatementInHtmlIsKeptAndItsSamplesAreLabelled() {
        String html = "<p>Print it.</p><pre><code class=\"language-input1\">a</code></pre>";

        Imported imported = Imports.of(hydro("", "1").with("7/problem_zh.md", html));

        assertThat(imported.remarks()).isEmpty();
        assertThat(imported.load().statement().markdown())
                .isEqualTo("<p>Print it.</p><pre><b>Sample input 1</b><br><code>a</code></pre>");
    }

    @Test
    void aTitleMayFollowATab() {
        assertThat(Imports.of(hydro("", "1").with("7/problem.yaml", "title: \tStalls\n"))
                        .load()
                        .title())
                .isEqualTo("Stalls");
    }

    @Test
    void fileNamesImplySubtasks() {
        assertThat(Imports.of(hydro("", "1-1", "1-2", "2-1", "3_1")).load().groups())
                .extracting(
                        Group::name,
                        Group::points,
                        Group::aggregation,
                        group -> group.tests().size())
                .containsExactly(
                        tuple("subtask1", 33.0, Aggregation.PASS_FAIL, 2),
                        tuple("subtask2", 33.0, Aggregation.PASS_FAIL, 1),
                        tuple("subtask3", 34.0, Aggregation.PASS_FAIL, 1));
    }

    @Test
    void listedSubtasksKeepTheirScoresNeedsAndOrder() {
        Imported imported = Imports.of(hydro(SUBTASKS, "a", "b"));
        Problem problem = imported.load();

        assertThat(problem.groups())
                .extracting(Group::points, Group::needs, Imports::names)
                .containsExactly(
                        tuple(40.0, List.of(), List.of("a")), tuple(60.0, List.of("subtask1"), List.of("1-b", "2-a")));
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofSeconds(3));
        assertThat(imported.ruleChanges()).anyMatch(note -> note.contains("time limit differs from test to test"));
    }

    @Test
    void casesWithUnequalScoresKeepThem() {
        String config = "cases: [{input: a.in, output: a.ans, score: 70}, {input: b.in, output: b.ans}]";

        assertThat(Imports.of(hydro(config, "a", "b")).load().groups())
                .extracting(Group::points)
                .containsExactly(70.0, 30.0);
    }

    @Test
    void namesSettingsThatAreNotHydros() {
        assertThat(Imports.of(hydro("1.in: {timeLimit: 500}", "1")).ruleChanges())
                .contains("These keys of config.yaml were not read: 1.in.");
    }

    @Test
    void findsEachProblemOfAnArchive() {
        PackageFiles archive = files("export/P1/problem.yaml", "title: A", "export/P2/problem.yaml", "title: B");

        assertThat(Search.in(archive, "export", false)).extracting(Found::name).containsExactly("p1", "p2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: interactive                             | its Hydro type is interactive
            filename: kmp                                 | read and write named files
            {checker_type: testlib, checker: chk.cc}      | (testlib-chk.cc.txt) is not written in Java
            subtasks: [{type: max}]                       | scored by "max"
            subtasks: [{cases: [{input: x, output: y}]}]  | config.yaml, line 1: there is no file testdata/x
            time: soon                                    | time must be a time such as 1s
            """)
    void namesWhatItCannotHonour(String config, String message) {
        assertThatThrownBy(() -> Imports.of(hydro(config, "1")).load()).hasMessageContaining(message);
    }

    static PackageFiles hydro(String config, String... tests) {
        PackageFiles files = files(
                "7/problem.yaml", "pid: P7\nowner: 2\ntitle: 回文\ntag: [manacher]\nnSubmit: 0",
                "7/problem_zh.md", "![](file://a.png)\n\n```input1\naba\n```\n",
                "7/additional_file/a.png", "",
                "7/testdata/config.yaml", config);
        for (String test : tests) {
            files = Imports.withTests(files, "7/testdata/" + test);
        }
        return files;
    }
}
