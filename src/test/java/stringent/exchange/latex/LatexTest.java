package stringent.exchange.latex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stringent.problem.TestPackages.files;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stringent.files.Content;
import stringent.files.UserError;

class LatexTest {
    private static final List<String> SCRAPS = List.of(
            ("\\begin{tabular},\\end{tabular},\\begin{itemize},\\begin{verbatim},\\begin,\\end,\\item,\\verb,\\def,"
                            + "\\newcommand,\\a,#1,\\texttt,\\bf,\\',\\href,\\section,\\multicolumn{2},\\illustration,\\input,\\[,"
                            + "\\,\\\\,{,},[,],$,&,|,%,x,1., ,\n")
                    .split(","));

    static Stream<Arguments> conversions() {
        return Stream.of(
                arguments("One\nline. % aside\nStill.\n  \nTwo", "One line. Still.\n\nTwo"),
                arguments("``Na\\\"{\\i}ve'' --- 5\\% of a\\_b\\ldots", "“Naïve” — 5% of a\\_b…"),
                arguments("$ 1 \\le n\n\\le 10^5 $ or \\(a_i\\), \\$3", "$1 \\le n \\le 10^5$ or $a_i$, \\$3"),
                arguments("So \\[ x^2 \\] and $$y$$", "So\n\n$$x^2$$\n\nand\n\n$$y$$"),
                arguments("\\begin{align*}a &= b\\end{align*}", "$$\\begin{aligned}a &= b\\end{aligned}$$"),
                arguments("\\textbf{big }and {\\em slim} \\emph{$n$}", "**big** and *slim* *$n$*"),
                arguments("\\texttt{a\\_b--c} and \\verb|%`|", "`a_b--c` and `` %` ``"),
                arguments("a*b* <script>[x](y)", "a\\*b\\* \\<script\\>\\[x\\](y)"),
                arguments("1. is no list\\\\\n- nor this", "1\\. is no list\\\n\\- nor this"),
                arguments("\\begin{Input}\nA word.\n\\end{Input}", "## Input\n\nA word."),
                arguments("\\begin{verbatim}\n a % $b\n\\end{verbatim}", "```\n a % $b\n```"),
                arguments(
                        "\\begin{itemize}\\itemsep0pt \\item a \\begin{enumerate}\\item b\\end{enumerate} \\item[c] d\\end{itemize}",
                        "- a\n  \n  1. b\n- **c** d"),
                arguments(
                        "\\begin{tabular}{|c|c|}\\hline $|s|$ & b \\\\ \\hline \\multicolumn{2}{c}{x \\& y} \\\\ \\hline\\end{tabular}",
                        "| $\\|s\\|$ | b |\n|---|---|\n| x \\& y |  |"),
                arguments("\\newcommand{\\len}[1]{|#1|}\\def\\max{10^6}$\\len{s} \\le \\max$", "$|s| \\le 10^6$"),
                arguments(
                        "\\href{https://example.org/a%20b}{here}\\vspace{2mm}", "[here](<https://example.org/a%20b>)"),
                arguments("See \\input{part}.", "See the part."));
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void becomesMarkdown(String latex, String markdown) {
        Latex.Converted converted = Latex.toMarkdown(latex, files("part.tex", "the part"));

        assertThat(converted.markdown()).isEqualTo(markdown + "\n");
        assertThat(converted.remarks()).isEmpty();
    }

    @Test
    void keepsTheFiguresThatItNames() {
        Latex.Converted converted = Latex.toMarkdown(
                "\\illustration{0.3}{img/a b.jpg}{A photo}\\includegraphics[width=3cm]{tree}",
                files("img/a b.jpg", "", "tree.png", "", "unused.png", ""));

        assertThat(converted.markdown()).isEqualTo("![Figure](img_a_b.jpg)\n\nA photo\n\n![Figure](tree.png)\n");
        assertThat(converted.figures()).containsOnlyKeys("img_a_b.jpg", "tree.png");
    }

    @Test
    void drawsAPdfFigureAsAPictureEvenAfterOneThatItCannotDraw() throws IOException {
        Latex.Converted converted = Latex.toMarkdown(
                "\\includegraphics{bad}\\includegraphics{box.pdf}",
                files("bad.pdf", "not a PDF").with("box.pdf", leftHalfRed()));

        assertThat(converted.markdown()).isEqualTo("[Figure (PDF)](bad.pdf)![Figure](box.pdf.png)\n");
        assertThat(converted.remarks()).singleElement().asString().contains("bad.pdf could not be drawn");
        BufferedImage picture =
                ImageIO.read(converted.figures().get("box.pdf.png").open());
        assertThat(picture.getRGB(129, 80)).isEqualTo(Color.RED.getRGB());
        assertThat(picture.getRGB(10, 10)).isEqualTo(Color.RED.getRGB());
        assertThat(picture.getRGB(picture.getWidth() - 10, 10)).isEqualTo(Color.WHITE.getRGB());
    }

    @Test
    void namesWhatItLeavesOut() {
        Latex.Converted converted = Latex.toMarkdown(
                "\\fancy{kept} \\includegraphics{gone}\\begin{tikzpicture}\\draw;\\end{tikzpicture}", files());

        assertThat(converted.markdown()).contains("kept", "figure is missing", "drawing is missing");
        assertThat(String.join("\n", converted.remarks())).contains("\\fancy", "gone", "tikzpicture");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\def\\a{\\a\\a}\\a",
                "\\input{self}",
                "\\newcommand\\d[1]{#1#1#1#1#1#1#1#1}\\d{\\d{\\d{\\d{\\d{\\d{\\d{\\d{x}}}}}}}}"
            })
    void refusesWhatExpandsWithoutEnd(String latex) {
        assertThatThrownBy(() -> Latex.toMarkdown(latex, files("self.tex", "\\input{self}")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("expands without end");
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> Latex.toMarkdown("{".repeat(100_000), files()))
                .hasMessageContaining("nests over 40 deep");
    }

    @Property(seed = "7", tries = 2000, shrinking = ShrinkingMode.OFF)
    void anyJumbleOfCommandsIsConvertedOrRefusedInWords(@ForAll Random random) {
        var latex = new StringBuilder();
        for (int left = random.nextInt(12); left >= 0; left--) {
            latex.append(SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        try {
            assertThat(Latex.toMarkdown(latex.toString(), files()).markdown()).endsWith("\n");
        } catch (UserError refusal) {
            assertThat(refusal.getMessage()).startsWith("The LaTeX statement");
        }
    }

    /** Its letter's font is not embedded, which sends the library looking through folders that it may not list. */
    private static Content leftHalfRed() {
        return Content.of("""
                %PDF-1.4
                1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
                2 0 obj << /Type /Pages /Kids [3 0 R] /Count 1 >> endobj
                3 0 obj << /Type /Page /Parent 2 0 R /MediaBox [0 0 100 50] /Contents 4 0 R
                  /Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >> >> endobj
                4 0 obj << /Length 56 >> stream
                1 0 0 rg 0 0 50 50 re f BT /F 40 Tf 60 0 Td (l) Tj ET
                endstream endobj
                trailer << /Root 1 0 R >>
                %%EOF
                """);
    }
}
