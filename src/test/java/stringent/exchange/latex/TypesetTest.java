package stringent.exchange.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.problem.TestPackages;

class TypesetTest {
    private final List<String> notes = new ArrayList<>();
    private final Typeset typeset =
            new Typeset(TestPackages.files("statement/trie.png", "", "statement/tree.svg", ""), notes::add);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            50% of a_b & #c       ; 50\\% of a\\_b \\& \\#c
            `\\input{x}`          ; \\texttt{\\textbackslash{}input\\{x\\}}
            **a** *b* 2<sup>c</sup> ; \\textbf{a} \\emph{b} 2\\textsuperscript{c}
            $a \\lt b$, c ≤ d     ; $a <  b$, c $\\le$ d
            $5%$                  ; $5\\% $
            [it](https://example.org/a#b) ; \\href{https://example.org/a\\#b}{it}
            """)
    void textStaysTextAndMarkupBecomesLatex(String markdown, String latex) {
        assertThat(typeset.of(markdown)).isEqualTo(latex + "\n");
        assertThat(notes).isEmpty();
    }

    @Test
    void blocksKeepTheirShape() {
        assertThat(typeset.of("## Input\n\n1. one\n\n| a | b |\n|-|-|\n| $|s|$ | 2 |\n\n```\n%x\n```"))
                .containsSubsequence(
                        "\\section*{Input}",
                        "\\begin{enumerate}\n\\item{} one",
                        "\\begin{tabular}{|l|l|}",
                        "$|s|$ & 2 \\\\",
                        "\\begin{verbatim}\n%x\n\\end{verbatim}");
    }

    @Test
    void whatLatexCannotShowIsNoted() {
        assertThat(typeset.of("![](trie.png) ![](tree.svg) ![](gone.png) 字")).contains("\\textwidth]{trie.png}");

        assertThat(typeset.figures()).containsOnlyKeys("trie.png");
        assertThat(typeset.attachments()).containsOnlyKeys("tree.svg");
        assertThat(String.join("\n", notes)).contains("fonts lack", "tree.svg", "no file of the package");
    }
}
