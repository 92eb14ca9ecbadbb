package stringent.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stringent.problem.TestPackages.files;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.problem.PackageFiles;
import stringent.problem.Problem;
import stringent.problem.Statement;
import stringent.problem.markdown.Prose;

/** What DOMjudge and BAPCtools put into a package, beyond the format. */
class ContestToolsImportTest {
    private static final String CUSTOM = "name: Periods\nvalidation: custom\n";

    @ParameterizedTest
    @ValueSource(strings = {"data/secret/1", "1"})
    void theNameTheLimitAndTheRootPdfAreKept(String test) {
        PackageFiles files = files(
                "domjudge-problem.ini", "short-name=P\r\nname = 'It's; here'\r\nTimeLimit='2.5'\r\n",
                "problem.pdf", "%PDF");

        Problem problem = Imports.of(Imports.withTests(files, test)).load();

        assertThat(problem.title()).isEqualTo("It's; here");
        assertThat(problem.limits().cpu()).isEqualTo(Duration.ofMillis(2500));
        String link = Prose.read(problem.statement().markdown()).select("a").attr("href");
        assertThat(Statement.linkedIn(problem.files(), link).orElseThrow().text())
                .isEqualTo("%PDF");
    }

    @Test
    void anHtmlStatementGivesItsBody() {
        Problem problem = imported("problem.html", "<html><title>x</title><style>p {}</style><p>Count.</p></html>")
                .load();

        assertThat(Prose.read(problem.statement().markdown()).text()).isEqualTo("Count.");
    }

    @Test
    void aProgramThatStayedOnTheServerIsNamed() {
        assertThat(imported("domjudge-problem.ini", "special_compare = 'anyorder'")
                        .ruleChanges())
                .anyMatch(note -> note.contains("\"anyorder\" as special_compare"));
    }

    @Test
    void samplesAloneAreTheTests() {
        Imported imported = Imports.of(Imports.withTests(files("problem.yaml", "name: Hi"), "data/sample/1"));

        assertThat(imported.load().group("secret").orElseThrow().tests()).hasSize(1);
        assertThat(imported.ruleChanges()).anyMatch(note -> note.contains("no secret tests"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check.ctd.template", "README.md", "validation.h", "old/check.cpp.template"})
    void whatIsLeftBesideACheckerIsNoSecondOne(String leftOver) {
        Problem problem = imported(
                        "problem.yaml",
                        CUSTOM,
                        "output_validators/mine/Checker.java",
                        "class Checker {}",
                        "output_validators/" + leftOver,
                        "")
                .load();

        assertThat(problem.checker().orElseThrow().files().names()).containsExactly("Checker.java");
    }

    @Test
    void aLegacyManifestMayHaveItsCheckerInTheNewerPlace() {
        String checker = "output_validator/Checker.java";

        assertThat(imported("problem.yaml", CUSTOM, checker, "class Checker {}")
                        .load()
                        .checker())
                .isPresent();
        assertThatThrownBy(() -> imported("problem.yaml", "validation: custom multi-pass", checker, ""))
                .hasMessageContaining("it is multi-pass");
    }

    @Test
    void aTitleThatPointsToTheManifestIsNoUnknownCommand() {
        Imported imported = imported(
                "problem.yaml", "name: Periods",
                "problem_statement/problem.en.tex", "\\problemname{\\problemyamlname}\nCount.");

        assertThat(imported.load().title()).isEqualTo("Periods");
        assertThat(imported.notes()).noneMatch(note -> note.contains("problemyamlname"));
    }

    private static Imported imported(String... namesAndTexts) {
        return Imports.of(Imports.withTests(files(namesAndTexts), "data/secret/1"));
    }
}
