package stringent.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static stringent.problem.TestPackages.files;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.Content;
import stringent.problem.Group;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Statement;
import stringent.problem.StoredTest;

class PlainImportTest {
    @ParameterizedTest
    @CsvSource({
        "1.in, 1.out",
        "1.in, 1.ans",
        "week 1/tests/1.IN, week 1/tests/1.OUT",
        "A1.in, a1.Out",
        "1.in.txt, 1.out.txt",
        "in/1.in, out/1.out",
        "input/input01.txt, output/output01.txt",
        "kmp.in1, kmp.out1",
        "数据/甲.in, 数据/甲.out"
    })
    void pairsAnInputWithItsAnswer(String input, String answer) {
        assertThat(secretTests(files(input, "ab\n", answer, "1\n")))
                .extracting(
                        test -> test.input().text(),
                        test -> test.answer().orElseThrow().text())
                .containsExactly(tuple("ab\n", "1\n"));
    }

    @Test
    void ordersTestsAsAPersonCounts() {
        assertThat(secretTests(Imports.withTests(files(), "t10", "t9", "t1")))
                .extracting(StoredTest::name)
                .containsExactly("t01", "t09", "t10");
    }

    @Test
    void keepsApartTestsWhoseNamesItCannotSpell() {
        assertThat(secretTests(Imports.withTests(files(), "甲", "乙", "a/1", "b/1")))
                .extracting(test -> test.input().text())
                .containsExactlyInAnyOrder("甲\n", "乙\n", "a/1\n", "b/1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsTestsAsWindowsSavesThem(String charset) {
        Content saved = Content.of("\uFEFFé b\r\n\r\nc\rd".getBytes(Charset.forName(charset)));

        StoredTest test =
                secretTests(files().with("1.in", saved).with("1.out", saved)).get(0);

        assertThat(test.input().bytes()).isEqualTo("é b\n\nc\nd\n".getBytes(UTF_8));
        assertThat(test.answer().orElseThrow().bytes()).isEqualTo("é b\n\nc\nd".getBytes(UTF_8));
    }

    @Test
    void takesSamplesAStatementAndASolutionWhereThereAreAny() {
        Problem problem = Imports.of(
                        Imports.withTests(files("README.md", "Echo it.", "Solution.java", ""), "1", "sample1"))
                .load();

        assertThat(problem.title()).isEqualTo("Upload 1");
        assertThat(problem.statement().markdown()).isEqualTo("Echo it.");
        assertThat(problem.solutions()).hasSize(1);
        assertThat(problem.groups())
                .extracting(
                        Group::name, Imports::names, group -> group.comparison().caseSensitive())
                .containsExactly(tuple("sample", List.of("sample1"), true), tuple("secret", List.of("1"), true));
    }

    @ParameterizedTest
    @CsvSource({"2.in, 2.in has no answer", "checker.cpp, checker.cpp is a checker", "problem.xml, is a Polygon package"
    })
    void namesTheFileThatStandsInTheWay(String file, String message) {
        assertThatThrownBy(() -> Imports.of(Imports.withTests(files(file, ""), "1")))
                .hasMessageContaining(message);
    }

    @Test
    void figuresInFoldersAreBroughtBesideTheStatementWherePagesFindThem() {
        PackageFiles files = files(
                "README.md",
                "![](img/a.png) ![](./old/a.png) [site](https://example.org/a.png)",
                "img/a.png",
                "new",
                "old/a.png",
                "old");

        Problem problem = Imports.of(Imports.withTests(files, "1")).load();
        Statement statement = problem.statement();

        assertThat(Pattern.compile("\\(([^/)]+)\\)")
                        .matcher(statement.markdown())
                        .results())
                .map(link -> Statement.linkedIn(problem.files(), link.group(1))
                        .orElseThrow()
                        .text())
                .containsExactly("new", "old");
        assertThat(statement.markdown()).endsWith("[site](https://example.org/a.png)");
    }

    @Test
    void namesAnAnswerThatHasNoInput() {
        assertThat(Imports.of(Imports.withTests(files("a.out", ""), "1")).ruleChanges())
                .containsExactly("a.out has no input, so it is no test.");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Café", "windows-1251, Найдите грань."})
    void saysWhenItHadToGuessAnEncoding(String charset, String text) {
        Content statement = Content.of(text.getBytes(Charset.forName(charset)));

        Imported imported = Imports.of(Imports.withTests(files().with("problem.md", statement), "1"));

        assertThat(imported.load().statement().markdown()).isEqualTo(text);
        assertThat(imported.remarks())
                .anyMatch(note -> note.contains("problem.md is not UTF-8, and was read as " + charset));
    }

    @Test
    void saysWhatItReadsWhenItFindsNoTests() {
        assertThatThrownBy(() -> Imports.of(files("notes.docx", "")))
                .hasMessageContaining("named like 1.in with 1.out");
    }

    private static List<StoredTest> secretTests(PackageFiles files) {
        return Imports.of(files).load().group("secret").orElseThrow().tests();
    }
}
