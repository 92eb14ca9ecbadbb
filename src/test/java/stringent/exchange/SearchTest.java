package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.exchange.Imports.withTests;
import static stringent.problem.TestPackages.files;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.problem.PackageFiles;

/** No layout merges problems, or leaves one out, in silence. */
class SearchTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            add/1,           mul/1,           add,   mul
            day/add/tests/1, day/mul/tests/1, add,   mul
            add1,            mul1,            add,   mul
            1001/1,          1002/1,          1001,  1002
            data1/1,         data2/1,         data1, data2
            """)
    void testsThatMayBeOfTwoProblemsAreNamedAndCanBeSplit(String one, String other, String first, String second) {
        PackageFiles heap = withTests(files(), one, other);

        assertThat(Imports.of(heap).ruleChanges())
                .singleElement()
                .asString()
                .contains(first + ", " + second, "--split");
        List<Found> parts = Search.in(heap, "heap", true);
        assertThat(parts).extracting(Found::name).containsExactly(first, second);
        assertThat(parts.get(1).convert().load().groups().get(0).tests())
                .extracting(test -> test.input().text())
                .containsExactly(other + "\n");
    }

    @ParameterizedTest
    @CsvSource({"sample/1, secret/1", "subtask1/1, subtask2/1", "sample1, kmp1", "1, 2"})
    void thePartsOfOneProblemRaiseNoQuestion(String one, String other) {
        PackageFiles heap = withTests(files(), one, other);

        assertThat(Imports.of(heap).ruleChanges()).isEmpty();
        assertThat(Search.in(heap, "heap", true)).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"a/statement.md, b/statement.md", "a/problem.conf, b/problem.conf", "a.json, b.json"})
    void foldersThatAreDescribedApartAreProblems(String one, String other) {
        assertThat(Search.in(withTests(files(one, "", other, ""), "a/1", "b/1"), "heap", false))
                .extracting(Found::name)
                .containsExactly("a", "b");
    }

    @Test
    void whatBelongsToNoProblemIsNamed() {
        PackageFiles archive = withTests(
                files("a/problem.yaml", "title: A", "c.zip", "", "d/problem.json", "{}"), "a/testdata/1", "b/1");

        assertThat(Imports.of(archive).ruleChanges())
                .anyMatch(note -> note.endsWith("were not read: b/, c.zip, d/problem.json."));
    }

    @Test
    void aProblemInsideAnotherIsNamed() {
        PackageFiles archive = withTests(files("problem.yaml", "name: A", "old/problem.yaml", ""), "data/secret/1");

        assertThat(Imports.of(archive).ruleChanges()).anyMatch(note -> note.contains("old/problem.yaml"));
    }

    @Test
    void anArchiveOfArchivesSaysSo() {
        assertThatThrownBy(() -> Imports.of(files("a.zip", "", "b.zip", ""))).hasMessageContaining("a.zip, b.zip");
    }
}
