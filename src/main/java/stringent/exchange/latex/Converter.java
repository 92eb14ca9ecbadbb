package stringent.exchange.latex;

import java.util.Optional;
import java.util.Set;
import stringent.files.UserError;
import stringent.problem.PackageFiles;

/** The second pass: reads LaTeX text and commands, and writes Markdown. */
final class Converter {
    private static final int MAX_DEPTH = 40;

    private final Figures figures;
    private final Set<String> remarks;
    private final Environments environments;
    private Optional<String> title = Optional.empty();
    /** Text counts again at each level that holds it, where a list or a quotation also indents its every line. */
    private long charactersLeft = 8L * PackageFiles.MAX_TEXT_BYTES;

    private int depth;
    private boolean literal;

    Converter(Figures figures, Set<String> remarks) {
        this.figures = figures;
        this.remarks = remarks;
        this.environments = new Environments(this::convert, remarks);
    }

    Optional<String> title() {
        return title;
    }

    String convert(String latex) {
        if (++depth > MAX_DEPTH) {
            throw new UserError("The LaTeX statement nests over " + MAX_DEPTH + " deep. Check that its braces close.");
        }
        var in = new LatexCursor(latex);
        var out = new MarkdownWriter(literal);
        while (!in.atEnd()) {
            step(in, out);
        }
        depth--;
        String markdown = out.toString();
        charactersLeft -= markdown.length();
        if (charactersLeft < 0) {
            throw new UserError("The LaTeX statement is too long to convert. Shorten it, or write it in Markdown.");
        }
        return markdown;
    }

    private void step(LatexCursor in, MarkdownWriter out) {
        if (!literal && ligature(in, out)) {
            return;
        }
        char c = in.next();
        switch (c) {
            case '\\' -> command(in.command(), in, out);
            case '{' -> out.marked("", convert(in.upTo("}")));
            case '}' -> {}
            case '~' -> out.text("\u00A0");
            case '$' -> {
                if (in.take("$")) {
                    Environments.displayMath(in.upTo("$$"), out);
                } else {
                    math(in.upTo("$"), out);
                }
            }
            case '\n' -> newLine(in, out);
            default -> out.text(String.valueOf(c));
        }
    }

    private static boolean ligature(LatexCursor in, MarkdownWriter out) {
        String[] ligatures = {"---", "—", "--", "–", "``", "“", "''", "”", "`", "‘", "'", "’", "<<", "«", ">>", "»"};
        for (int i = 0; i < ligatures.length; i += 2) {
            if (in.take(ligatures[i])) {
                out.text(ligatures[i + 1]);
                return true;
            }
        }
        return false;
    }

    private static void newLine(LatexCursor in, MarkdownWriter out) {
        out.text(" ");
        while (in.take(" ") || in.take("\t")) {
            // Indentation means nothing, and an indented blank line still ends the paragraph.
        }
        if (in.take("\n")) {
            out.paragraph();
        }
    }

    private void command(String name, LatexCursor in, MarkdownWriter out) {
        switch (name) {
            case "begin" -> environments.convert(in.argument(), in, out);
            case "end" -> in.argument();
            case "(" -> math(in.upTo("\\)"), out);
            case "[" -> Environments.displayMath(in.upTo("\\]"), out);
            case "ensuremath" -> math(in.argument(), out);
            case "par" -> out.paragraph();
            case "\\", "newline", "linebreak" -> {
                in.option();
                out.lineBreak();
            }
            case "problemname" ->
                title = Optional.of(MarkdownWriter.oneLine(plain(in.argument())))
                        .filter(t -> !t.isEmpty());
            case "section" -> heading("## ", in, out);
            case "subsection", "subsubsection", "paragraph" -> heading("### ", in, out);
            case "textbf" -> out.marked("**", convert(in.argument()));
            case "emph", "textit", "textsl", "underline" -> out.marked("*", convert(in.argument()));
            case "bf", "bfseries" -> out.marked("**", convert(restOfGroup(in)));
            case "em", "it", "itshape", "sl" -> out.marked("*", convert(restOfGroup(in)));
            case "textsubscript" -> out.inline(tagged("sub", convert(in.argument())));
            case "textsuperscript" -> out.inline(tagged("sup", convert(in.argument())));
            case "sout" -> out.marked("~~", convert(in.argument()));
            case "texttt", "t" -> out.code(plain(in.argument()));
            case "tt", "ttfamily" -> out.code(plain(restOfGroup(in)));
            case "verb" -> out.code(in.atEnd() ? "" : in.verbatimUpTo(String.valueOf(in.next())));
            default -> insertion(name, in, out);
        }
    }

    private void insertion(String name, LatexCursor in, MarkdownWriter out) {
        switch (name) {
            case "url", "href" -> {
                String address = in.argument().replace("\\", "").replaceAll("[\\s<>]", "");
                String text =
                        name.equals("href") ? convert(in.argument()) : address.replaceAll("[*_\\[\\]$]", "\\\\$0");
                out.inline("[" + MarkdownWriter.oneLine(text) + "](<" + address + ">)");
            }
            case "footnote" -> out.inline(" (" + MarkdownWriter.oneLine(convert(in.argument())) + ")");
            case "epigraph" ->
                out.quote(convert(in.argument()) + "\n\n— "
                        + convert(in.argument()).strip());
            case "caption" -> {
                in.option();
                out.block(convert(in.argument()));
            }
            case "includegraphics" -> {
                in.option();
                out.inline(figures.markdown(in.argument()));
            }
            case "illustration" -> {
                in.argument();
                out.block(figures.markdown(in.argument()));
                out.block(convert(in.argument().replace("~", " ")));
            }
            case "ref", "eqref" -> {
                in.argument();
                out.text("(shown here)");
            }
            default -> simple(name, in, out);
        }
    }

    private void simple(String name, LatexCursor in, MarkdownWriter out) {
        if (!name.isEmpty() && LatexCursor.isLetter(name.charAt(0))) {
            in.skipSpaces();
        }
        Optional<String> symbol = Symbols.text(name);
        if (symbol.isPresent()) {
            out.text(symbol.get());
        } else if (Symbols.isAccent(name)) {
            out.text(Symbols.accented(name, plain(in.argument())));
        } else if (Symbols.SILENT_WITH_ARGUMENTS.containsKey(name)) {
            skipArguments(in, Symbols.SILENT_WITH_ARGUMENTS.get(name));
        } else if (Symbols.WRAPPERS.containsKey(name)) {
            skipArguments(in, Symbols.WRAPPERS.get(name));
        } else if (!Symbols.SILENT.contains(name) && !name.isEmpty() && remarks.size() < 20) {
            remarks.add("The statement uses \\" + name + ", which was left out. Check the text around it.");
        }
    }

    private static void skipArguments(LatexCursor in, int count) {
        in.take("*");
        in.option();
        for (int i = 0; i < count; i++) {
            in.argument();
        }
    }

    private void heading(String marks, LatexCursor in, MarkdownWriter out) {
        in.take("*");
        out.block(marks + MarkdownWriter.oneLine(convert(in.argument())));
    }

    private void math(String latex, MarkdownWriter out) {
        String formula = Environments.formula(latex);
        out.inline(literal || formula.isEmpty() ? formula : "$" + formula + "$");
    }

    private String tagged(String tag, String markdown) {
        return literal ? markdown : "<" + tag + ">" + markdown + "</" + tag + ">";
    }

    private static String restOfGroup(LatexCursor in) {
        in.skipSpaces();
        return in.rest();
    }

    /** The text without any marks, for where Markdown does not apply. */
    private String plain(String latex) {
        boolean before = literal;
        literal = true;
        String text = convert(latex);
        literal = before;
        return text;
    }
}
