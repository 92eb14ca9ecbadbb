package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.files;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringent.problem.Group;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.markdown.Prose;

class QingdaoImportTest {
    @Test
    void eachFolderIsAProblemWithItsOwnTitleLimitsAndTests() {
        PackageFiles archive = problem("1", "'title': '回文', 'time_limit': 1500, 'memory_limit': 128")
                .withAll(problem("2", "'title': 'Borders', 'time_limit': 3000, 'memory_limit': 64")
                        .asMap());

        List<Problem> problems = Search.in(archive, "export", false).stream()
                .map(found -> found.convert().load())
                .toList();

        assertThat(problems)
                .extracting(
                        Problem::title,
                        one -> one.limits().cpu().toMillis(),
                        one -> one.limits().memoryBytes() >> 20,
                        one -> one.files().text("data/secret/1.ans"))
                .containsExactly(tuple("回文", 1500L, 128L, "1\n"), tuple("Borders", 3000L, 64L, "2\n"));
    }

    @Test
    void theStatementIsMadeOfItsHtmlParts() {
        Problem problem = Imports.of(problem("1", """
                        'description': {'format': 'html', 'value': '<p>Find $s_i$.</p><pre>a\\n\\n    *b*</pre>'},
                        'input_description': {'format': 'html', 'value': '<p>A word.</p>'},
                        'hint': {'format': 'html', 'value': '<p><br></p>'},
                        'samples': [{'input': 'ab', 'output': '2'}]
                        """)).load();

        assertThat(Prose.read(problem.statement().markdown()).select(".math, pre, h2"))
                .extracting(element -> element.wholeText())
                .containsExactly("s_i", "a\n\n    *b*", "Input");
        assertThat(problem.samples().get(0).input().text()).isEqualTo("ab\n");
    }

    @Test
    void underOiRulesEachTestKeepsItsPoints() {
        PackageFiles files = problem("1", """
                'rule_type': 'OI',
                'test_case_score': [{'input_name': '1.in', 'score': 25}, {'input_name': '2.in', 'score': 75}]
                """).with("1/testcase/2.in", "b").with("1/testcase/2.out", "b");

        assertThat(Imports.of(files).load().groups()).extracting(Group::points).containsExactly(25.0, 75.0);
    }

    @Test
    void aProblemWithACheckerIsNotJudgedWithoutIt() {
        Imported imported = Imports.of(problem("1", "'spj': {'language': 'C', 'code': 'int main() {}'}"));

        assertThatThrownBy(imported::load).hasMessageContaining("is not written in Java");
    }

    @Test
    void aLimitOutOfRangeIsNotChangedInSilence() {
        assertThat(Imports.of(problem("1", "'memory_limit': 8")).ruleChanges())
                .contains("The memory_limit of 8 is beyond Stringent's range, so it is 16.");
    }

    @Test
    void damageIsNamed() {
        assertThatThrownBy(() -> Imports.of(problem("1", "").with("1/problem.json", "")))
                .hasMessageContaining("describes no problem");
        assertThatThrownBy(() -> Imports.of(problem("1", "\n'title': "))).hasMessageContaining("problem.json, line 2");
        assertThatThrownBy(() -> Imports.of(problem("1", "'time_limit': '1s'")))
                .hasMessageContaining("time_limit must be a whole number");
    }

    private static PackageFiles problem(String folder, String fields) {
        return files(
                folder + "/problem.json",
                "{" + fields.replace('\'', '"') + "}",
                folder + "/testcase/1.in",
                "a\n",
                folder + "/testcase/1.out",
                folder + "\n");
    }
}
