package stringent.problem.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
    private static final String HEAD = "| Part | Bound | Worth |\n|---|:-:|---|\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            $|t| < 9$           ; |t| < 9
            $|t|, |p| < 9$      ; |t|, |p| < 9
            $ |t| < 9 $         ; |t| < 9
            $$\\sum |t_i|$$     ; \\sum |t_i|
            `a|b`               ; a|b
            a\\|b               ; a|b
            """)
    void aBarInAFormulaOrInCodeEndsNoCell(String written, String shown) {
        assertThat(texts(HEAD + "| 2 | " + written + " | 45 |", "td")).containsExactly("2", shown, "45");
    }

    @Test
    void soAlsoInTheHeadOfATable() {
        assertThat(texts("| $|t|$ | Worth |\n|-|-|\n| 9 | 45 |", "th, td")).containsExactly("|t|", "Worth", "9", "45");
    }

    @Test
    void aRowWithTooManyCellsLosesNoText() {
        assertThat(texts(HEAD + "| 2 | 9 | 45 | or 50 |", "td")).containsExactly("2", "9", "45 | or 50");
    }

    @Test
    void pricesInTwoCellsAreNoFormula() {
        assertThat(texts(HEAD + "| 2 | 5$ | 6$ |", "td")).containsExactly("2", "5$", "6$");
    }

    @Test
    void spacesMayStandInsideDollarSigns() {
        assertThat(texts("$ 2 \\le m $ and $x_j \\equiv $ $y$, for $ k $ and $$$z$$$", ".math"))
                .containsExactly("2 \\le m", "x_j \\equiv", "y", "k", "z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It costs $5, or $ 6 by post.",
                "Append $ to the text, where $ is the least letter.",
                "在末尾加上 $ ，其中 $ 最小。",
                "For 1~10 and 20~30.",
                "If a==b and c==d.",
                "Return a List<Integer> of <n> numbers, where a<b and c>d.",
                "Print <b> for a border."
            })
    void whatOnlyLooksLikeMarkupStaysText(String text) {
        Element prose = Prose.read(text);

        assertThat(prose.text()).isEqualTo(text);
        assertThat(prose.select("p *")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x\n- y\n+ z", "x\n=\ny", "x\n\ny", "x\n> y", "1. x\n# y"})
    void theLinesOfADisplayedFormulaAreNoMarkdown(String tex) {
        Element prose = Prose.read("So:\n$$\n" + tex + "\n$$\n\n- done");

        assertThat(prose.select(".math.display"))
                .singleElement()
                .extracting(formula -> formula.wholeText().strip())
                .isEqualTo(tex);
        assertThat(prose.select("li, h1, h2, blockquote").eachText()).containsExactly("done");
    }

    @Test
    void signsThatNothingClosesSwallowNothing() {
        assertThat(texts("$$\nx\n\n## Input", "h2")).containsExactly("Input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            **提示：**下标从零开始     ; strong ; 提示：
            输出**“是”**即可          ; strong ; “是”
            长度**$m$**很小           ; strong ; m
            *（可选）*参数            ; em     ; （可选）
            ~~旧的。~~新的            ; del    ; 旧的。
            Mind ==the gap== here    ; mark   ; the gap
            """)
    void emphasisNeedsNoSpacesInChinese(String markdown, String tag, String text) {
        assertThat(texts(markdown, tag)).containsExactly(text);
    }

    @Test
    void harmlessHtmlIsKeptWithItsFormulas() {
        Element prose = Prose.read("""
                <p align="center">2<sup>31</sup><br>$a<b$ and \\(c &lt; d\\)</p>
                <table><tr><td colspan="2"><img src="t.png" width="40"></td></tr></table>
                <pre>$x$</pre>
                """);

        assertThat(prose.select("p[align=center] sup, p br, td[colspan=2] img[src=t.png][width=40]"))
                .hasSize(3);
        assertThat(prose.select(".math").eachText()).containsExactly("a<b", "c < d");
    }

    @Test
    void aTextCannotBorrowThePagesStyleOrCloseItsBox() {
        assertThat(Prose.read("</div><div class=\"notice\" id=\"main\" style=\"top: 0\" data-live=\"/x\">a")
                        .html())
                .isEqualToIgnoringWhitespace("<div>a</div>");
    }

    @Property(tries = 300, seed = "7")
    void whatABrowserReadsBackIsOnTheList(@ForAll("markup") String markdown) {
        Element page = Jsoup.parseBodyFragment(Prose.read(markdown).html()).body();

        for (Element element : page.select("body *")) {
            assertThat(HarmlessHtml.TAGS).contains(element.normalName());
            assertThat(element.attributes().asList())
                    .noneMatch(attribute -> attribute.getKey().matches("on.*|style"));
            assertThat(element.attr("href") + element.attr("src")).doesNotStartWith("javascript");
        }
    }

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of(("<script>,</script>,<style>,<svg>,<iframe src=x>,<form>,<b onclick=x>,</b>,<p style=x>,"
                                + "<a href='javascript:x'>,</a>,[a](javascript:x),![a](javascript:x),<img src=x onerror=x>,"
                                + "<table>,</table>,<!--,-->,<pre>,</pre>,<,>,\",$,$$,`,|,-|-,**,==,\\(,\\),&lt;,\n,\n\n,字")
                        .split(",", -1))
                .list()
                .ofMaxSize(25)
                .map(pieces -> String.join("", pieces));
    }

    private static List<String> texts(String markdown, String css) {
        return Prose.read(markdown).select(css).eachText();
    }
}
