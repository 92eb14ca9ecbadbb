package stringent.authoring.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.judge.TestJudge;
import stringent.problem.Catalogue;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.ProblemLoader;
import stringent.problem.TestPackages;

class StatementCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            $1 \\lee n$                    ; does not know \\lee
            $\\begin{tabular}a\\end{tabular}$ ; does not know \\begin{tabular}
            $10^{5$                        ; lacks a }
            $\\left( a$                    ; lacks a \\right
            $a}$                           ; closes nothing
            $30%$                          ; write \\%
            $a & b$                        ; write \\&
            $\\text{max_n}$                ; write \\_
            $a_$                           ; Nothing follows
            $2^2^n$                        ; twice in a row
            $1 \\le n, and no end          ; between a pair of dollar signs
            \\(n \\le 9\\)                 ; between a pair of dollar signs
            ![](gone.png)                  ; will not be shown
            ![](https://example.org/a.png) ; will not be shown
            """)
    void saysWhyItWillNotBeSeen(String markdown, String reason) {
        assertThat(warnings(markdown)).singleElement().asString().contains(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$\\sum_{i=1}^n \\lvert s_i \\rvert \\leqslant 10^5, 30\\%$",
                "$$f = \\begin{cases} 0 & \\text{if $a_1$} \\\\ \\left\\{ 1 \\right. \\end{cases}$$",
                "$\\def\\own{1} \\own \\color{#f00} x$",
                "`\\le` and C:\\Users cost $5",
                "![](trie.png)"
            })
    void makesUpNoFault(String markdown) {
        assertThat(warnings(markdown)).isEmpty();
    }

    @Test
    void theCatalogueHasNone() {
        assertThat(Catalogue.names().stream()
                        .map(Catalogue::load)
                        .flatMap(one -> StatementCheck.warnings(one).stream()))
                .isEmpty();
    }

    @Test
    void verifyingWarnsAlsoOfASamplesExplanationAndStillPasses() {
        PackageFiles files =
                Tiny.with().with(Layout.STATEMENT, "$\\lenght$").with("data/sample/1.yaml", "description: $a^$");

        Report report = new Verifier(TestJudge.shared())
                .verify(ProblemLoader.load("tiny", files), VerifyOptions.USUAL, VerifyProgress.NONE);

        assertThat(report.passed()).isTrue();
        assertThat(report.toString()).contains("does not know \\lenght", "Nothing follows its ^");
    }

    private static List<String> warnings(String markdown) {
        return StatementCheck.warnings(markdown, TestPackages.files("statement/trie.png", ""))
                .toList();
    }
}
