package stringent.exchange.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stringent.files.UserError;

/** Converts what stands between {@code \begin} and {@code \end}. */
final class Environments {
    private static final int MAX_NAME_LENGTH = 60;
    private static final Pattern SPAN = Pattern.compile("\\\\multicolumn\\{([1-9])}");

    private final UnaryOperator<String> converter;
    private final Set<String> remarks;

    Environments(UnaryOperator<String> converter, Set<String> remarks) {
        this.converter = converter;
        this.remarks = remarks;
    }

    void convert(String name, LatexCursor in, MarkdownWriter out) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw new UserError("The LaTeX statement has a \\begin with no name. Check that its braces close.");
        }
        String end = "\\end{" + name + "}";
        if (Macros.VERBATIM.contains(name)) {
            // What shares the line with \begin is options, or nothing.
            out.codeBlock(in.verbatimUpTo(end).replaceFirst("^[ \\t]*([\\[{].*)?\\n", ""));
            return;
        }
        var body = new LatexCursor(in.upTo(end));
        switch (name.replace("*", "")) {
            case "equation", "displaymath" -> displayMath(body.rest(), out);
            case "align", "eqnarray" -> displayMath("\\begin{aligned}" + body.rest() + "\\end{aligned}", out);
            case "gather", "multline" -> displayMath("\\begin{gathered}" + body.rest() + "\\end{gathered}", out);
            case "itemize", "description" -> out.list("- ", items(body));
            case "enumerate" -> out.list("1. ", items(body));
            case "quote", "quotation" -> out.quote(converter.apply(body.rest()));
            case "tabular", "longtable" -> out.table(rows(after(body, 1)));
            case "tabularx" -> out.table(rows(after(body, 2)));
            case "Input", "Output", "Interaction" ->
                out.block("## " + name + "\n\n" + converter.apply(body.rest()).strip());
            case "minipage", "subfigure" ->
                out.block(converter.apply(after(body, 1).rest()));
            case "wrapfigure" -> out.block(converter.apply(after(body, 2).rest()));
            case "comment" -> {}
            case "tikzpicture", "pspicture", "picture", "asy" -> {
                remarks.add(
                        "The statement draws a picture with " + name + ", which was left out. Add it as a PNG file.");
                out.block("*(A drawing is missing here.)*");
            }
            default -> out.block(converter.apply(after(body, 0).rest()));
        }
    }

    static void displayMath(String latex, MarkdownWriter out) {
        out.block("$$" + formula(latex) + "$$");
    }

    /** On one line, and without what the page's typesetter does not know. */
    static String formula(String latex) {
        String formula = latex.replaceAll("\\\\label\\{[^{}]*}", "")
                .replace("\\mbox", "\\text")
                .replaceAll("\\s+", " ")
                .strip();
        // A last "\ " has lost its space, and the backslash would escape the closing dollar.
        return formula.endsWith("\\") && !formula.endsWith("\\\\") ? formula + "," : formula;
    }

    private static LatexCursor after(LatexCursor body, int arguments) {
        body.option();
        for (int i = 0; i < arguments; i++) {
            body.argument();
        }
        return body;
    }

    private List<String> items(LatexCursor body) {
        List<String> items = new ArrayList<>();
        body.upTo("\\item");
        while (!body.atEnd()) {
            body.skipSpaces();
            String label = body.option().map(text -> "\\textbf{" + text + "} ").orElse("");
            items.add(converter.apply(label + body.upTo("\\item")));
        }
        return items;
    }

    private List<List<String>> rows(LatexCursor body) {
        List<List<String>> rows = new ArrayList<>();
        while (!body.atEnd()) {
            body.option();
            var row = new LatexCursor(body.upTo("\\\\"));
            List<String> cells = new ArrayList<>();
            while (!row.atEnd()) {
                String cell = row.upTo("&");
                cells.add(converter.apply(cell));
                Matcher span = SPAN.matcher(cell);
                for (int extra = span.find() ? Integer.parseInt(span.group(1)) - 1 : 0; extra > 0; extra--) {
                    cells.add("");
                }
            }
            if (!cells.stream().allMatch(String::isBlank)) {
                rows.add(cells);
            }
        }
        return rows;
    }
}
