package stringent.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Test
    void htmlThatIsNotAllowedStaysText() {
        assertThat(Markdown.html("<script>x</script>\n\n<b onclick=x>y</b> $<i>$"))
                .doesNotContain("<script", "<b ", "<i>")
                .contains("&lt;script&gt;");
    }

    @Test
    void linksLeadOnlyToWebAndMailAddresses() {
        assertThat(Markdown.html("[a](javascript:x) [b](data:text/html,x) [c](https://example.org/)"))
                .doesNotContain("javascript:", "data:")
                .contains("href=\"https://example.org/\"");
    }

    @Test
    void aFootnoteIsSetBelowAndItsLabelStaysText() {
        assertThat(Markdown.html("A border[^\"<b>] of [^ab].\n\n[^\"<b>]: Not *itself*.", "/files"))
                .contains(
                        "href=\"#fn-&quot;&lt;b&gt;\"", "of [^ab].", "<section class=\"footnotes\"", "<em>itself</em>")
                .doesNotContain("<b>");
    }

    @Test
    void texIsLeftForKatex() {
        assertThat(Markdown.html("$a_i * b_i * \\{c\\}$ and $$x\n\\$ y$$"))
                .isEqualTo("<p><span class=\"math\">a_i * b_i * \\{c\\}</span> and"
                        + " <span class=\"math display\">x\n\\$ y</span></p>\n");
    }

    @Test
    void otherDollarSignsStayText() {
        assertThat(Markdown.html("$5 or $6, `$` and `$`, \\$x\\$, a lone $")).doesNotContain("math");
    }

    @Test
    void relativeNamesAreFilesBesideTheText() {
        assertThat(Markdown.html("![trie](./trie.png) [lesson](/lessons/kmp) [up](#top)", "/files"))
                .contains("src=\"/files?name=trie.png\"", "href=\"/lessons/kmp\"", "href=\"#top\"");
    }

    @Test
    void anyDepthOfNestingIsRendered() {
        assertThat(Markdown.html("> ".repeat(20_000) + "deep")).contains("deep");
        assertThat(Markdown.html("*a **b ".repeat(10_000) + "deep" + "** c*".repeat(10_000)))
                .contains("deep");
    }

    @Test
    void aShortTextThatWouldMakeMillionsOfCellsStaysText() {
        assertThat(Markdown.html("a|".repeat(1600) + "\n" + "-|".repeat(1600) + "\n" + "a|\n".repeat(1000)))
                .startsWith("<p>a|a|");
        assertThat(Markdown.html("a|b\n-|-\n" + "1|2\n".repeat(1000))).startsWith("<table>");
    }

    @Test
    void headingsStandBelowThePagesOwn() {
        assertThat(Markdown.html("# *Input*")).isEqualTo("<h2><em>Input</em></h2>\n");
    }
}
