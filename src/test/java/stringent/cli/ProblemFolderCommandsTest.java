package stringent.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stringent.problem.TestPackages.files;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.exchange.Packages;
import stringent.exchange.Template;
import stringent.files.Content;
import stringent.judge.TestJudge;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.TestPackages;

/** {@code problem new}, {@code import} and {@code export}. */
class ProblemFolderCommandsTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyTemplateAnswersItsSample(Template template) {
        assertThat(problem("new", at("my-first"), "--template", template.id())).isZero();

        Problem problem = open("my-first");
        assertThat(problem.title()).isEqualTo("My first");
        assertThat(TestJudge.shared()
                        .answer(problem, problem.samples().get(0).input())
                        .text())
                .isEqualTo(
                        switch (template) {
                            case CHECKER -> "0\n";
                            case QUERIES -> "YES\nNO\nYES\n";
                            case COMMANDS -> "YES\nNO\nNO\n";
                            case GRID -> "2 2\n";
                            default -> "2\n";
                        });
        assertThat(problem.files().text(Layout.SHAPE)).startsWith("generator: 2\n");
        assertThat(problem.shape()
                        .orElseThrow()
                        .read(problem.samples().get(0).input().text()))
                .isPresent();
    }

    @Test
    void aProposalIsWrittenOnlyWhereItIsAskedFor() {
        TestPackages.writeZip(
                files("1.in", "ab \r\n", "1.out", "ab", "2.in", "b", "2.out", "b"), folder.resolve("old.zip"));

        assertThat(problem("propose", at("old.zip"), "--out", at("shaped"))).isOne();

        assertThat(said.toString())
                .contains("s: {letters: ab, length: 1..2}", "no accepted Java solution", "had the name secret");
        assertThat(folder.resolve("shaped/data/secret/001-original/1.in"))
                .content()
                .isEqualTo("ab\n");
        assertThat(folder.resolve("shaped/shape.yaml")).exists();
    }

    @Test
    void forksAndNeverOverwrites() {
        assertThat(problem("new", at("mine"), "--from", "borders", "--title", "Mine: borders"))
                .isZero();
        assertThat(problem("new", at("mine"))).isEqualTo(2);

        assertThat(said.toString()).contains("already exists").doesNotContain("--out");
        assertThat(open("mine").title()).isEqualTo("Mine: borders");
        assertThat(open("mine").solutions()).hasSizeGreaterThan(2);
    }

    @Test
    void aCommandSaysWhichTextsItCouldNotBeSureOf() {
        Content manifest =
                Content.of("problem_format_version: 2025-09\nname: Грани".getBytes(Charset.forName("windows-1251")));
        TestPackages.writeFolder(
                Template.ONE_STRING.files("A").with(Layout.MANIFEST, manifest).with(Layout.STATEMENT, "Gr\uFFFDße"),
                folder.resolve("old"));

        assertThat(problem("new", at("copy"), "--from", at("old"))).isZero();

        assertThat(said.toString())
                .contains(
                        "problem.yaml is not UTF-8, and was read as windows-1251",
                        "problem.en.md has a damaged character");
    }

    @Test
    void importsWhatItCanOfAnArchiveAndNamesTheRest() {
        TestPackages.writeZip(
                files(
                        "a/problem.yaml",
                        "title: A",
                        "a/testdata/1.in",
                        "x",
                        "a/testdata/1.out",
                        "x",
                        "b/problem.yaml",
                        "validation: custom interactive"),
                folder.resolve("set.zip"));

        assertThat(problem("import", at("set.zip"), "--out", at("out"))).isEqualTo(2);

        assertThat(said.toString()).contains("from a Hydro archive", "b: Stringent cannot judge", "it is interactive");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("a");
        assertThat(open("out/a").title()).isEqualTo("A");
    }

    @Test
    void problemsWhoseFoldersComeToOneNameAreAllImported() {
        PackageFiles set = files();
        for (String title : List.of("回文", "前缀", "Präfix")) {
            set = set.with(title + "/problem.yaml", "title: " + title)
                    .with(title + "/testdata/1.in", "x")
                    .with(title + "/testdata/1.out", "x");
        }
        TestPackages.writeZip(set, folder.resolve("set.zip"));

        assertThat(problem("import", at("set.zip"), "--out", at("out"))).isZero();

        assertThat(List.of("prafix", "problem", "problem-2"))
                .map(name -> open("out/" + name).title())
                .containsExactly("Präfix", "前缀", "回文");
    }

    @Test
    void exportsIntoAFolderNamedLikeTheZip() {
        TestPackages.writeFolder(files("1.in", "x\r\n", "1.OUT", "x"), folder.resolve("tests"));

        assertThat(problem("export", at("tests"), "--out", at("week1.zip"))).isZero();

        assertThat(PackageFiles.fromZip(folder.resolve("week1.zip")).names())
                .contains("week1/problem.yaml", "week1/data/secret/1.ans");
        assertThat(said.toString()).contains("no accepted solution");
    }

    @Test
    void exportsInTheFormThatIsAskedFor() {
        TestPackages.writeFolder(files("1.in", "x", "1.out", "x", "statement.md", "字"), folder.resolve("tests"));

        assertThat(problem("export", at("tests"), "--out", at("a.zip"), "--format", "legacy"))
                .isZero();
        assertThat(problem("export", at("tests"), "--out", at("b.zip"), "--format", "old"))
                .isEqualTo(2);

        assertThat(PackageFiles.fromZip(folder.resolve("a.zip")).names())
                .contains("a/problem_statement/problem.en.tex");
        assertThat(said.toString()).contains("fonts lack", "Choose one of 2025-09, pass-fail, legacy");
        assertThat(folder.resolve("b.zip")).doesNotExist();
    }

    @Test
    void aPathThatWillNotDoIsNamedWithTheReason() throws IOException {
        Files.writeString(folder.resolve("file"), "x");

        assertThat(problem("new", at("file/mine"))).isEqualTo(2);
        assertThat(problem("verify", at("file"))).isEqualTo(2);
        assertThat(problem("verify", "borders", "--data", "")).isEqualTo(2);

        assertThat(said.toString())
                .contains(
                        "Cannot write the folder " + at("file/mine"),
                        at("file") + ": The file is not a zip",
                        "'--data': the path is empty")
                .doesNotContain("Exception");
    }

    @Test
    void outputThatIsLostIsTrouble() throws IOException {
        try (var full = new PrintWriter("/dev/full", UTF_8)) {
            assertThat(Main.run(full, new PrintWriter(said), "problem", "new", at("mine")))
                    .isEqualTo(2);
        }
        assertThat(said.toString()).contains("Some output is lost");
    }

    private int problem(String... arguments) {
        var writer = new PrintWriter(said);
        String[] line = new String[arguments.length + 3];
        System.arraycopy(new String[] {"--data", at("data"), "problem"}, 0, line, 0, 3);
        System.arraycopy(arguments, 0, line, 3, arguments.length);
        return Main.run(writer, writer, line);
    }

    private Problem open(String name) {
        return Packages.open(at(name), note -> {});
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }
}
