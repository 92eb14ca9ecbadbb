package stringent.exchange.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import stringent.files.Content;
import stringent.problem.PackageFiles;
import stringent.problem.Statement;
import stringent.problem.markdown.Prose;

/** Writes Markdown as LaTeX, with only the packages that both problemtools and BAPCtools load. */
public final class Typeset {
    private final PackageFiles files;
    private final Consumer<String> notes;
    private final Map<String, Content> figures = new HashMap<>();
    private final Map<String, Content> attachments = new HashMap<>();

    /** {@code files} is the package in which the text's figures are. */
    public Typeset(PackageFiles files, Consumer<String> notes) {
        this.files = files;
        this.notes = notes;
    }

    public String of(String markdown) {
        Element prose = Prose.read(markdown);
        prose.select(".footnote-backref").remove();
        if (prose.text().codePoints().anyMatch(Typeset::isBeyondLatin)) {
            notes.accept(
                    "The statement has letters that LaTeX's usual fonts lack. Give the other tool a font for them.");
        }
        return inside(prose).strip() + "\n";
    }

    public Map<String, Content> figures() {
        return Map.copyOf(figures);
    }

    /** The files that the text links to. A printed page has no way to them. */
    public Map<String, Content> attachments() {
        return Map.copyOf(attachments);
    }

    public static String escaped(String text) {
        return Escapes.text(text);
    }

    private static boolean isBeyondLatin(int letter) {
        return Character.isLetter(letter) && Character.UnicodeScript.of(letter) != Character.UnicodeScript.LATIN;
    }

    private String inside(Element element) {
        var latex = new StringBuilder();
        for (Node child : element.childNodes()) {
            String piece = node(child);
            // One blank line between blocks is enough.
            boolean afterBlock = latex.indexOf("\n\n", latex.length() - 2) >= 0;
            latex.append(afterBlock ? piece.stripLeading() : piece);
        }
        return latex.toString();
    }

    private String node(Node node) {
        if (node instanceof TextNode text) {
            return Escapes.text(text.getWholeText().replaceAll("\\s+", " "));
        }
        if (!(node instanceof Element element)) {
            return "";
        }
        if (element.hasClass("math")) {
            return Escapes.formula(element.wholeText(), element.hasClass("display") && !isInCell(element));
        }
        return switch (element.normalName()) {
            case "b", "strong", "mark" -> command("textbf", element);
            case "i", "em", "var", "cite", "u", "ins" -> command("emph", element);
            case "code", "tt", "kbd", "samp" -> Escapes.code(element.text());
            case "sub" -> command("textsubscript", element);
            case "sup" -> command("textsuperscript", element);
            case "s", "del", "strike" -> "[struck out: " + inside(element) + "]";
            case "br" -> isInCell(element) ? " " : "\\mbox{}\\newline\n";
            case "a" -> link(element);
            case "img" -> figure(element.attr("src"));
            default -> isInCell(element) ? inside(element) + (element.isBlock() ? " " : "") : block(element);
        };
    }

    private String block(Element element) {
        return switch (element.normalName()) {
            case "h1", "h2" -> apart(command("section*", element));
            case "h3", "h4", "h5", "h6" -> apart(command("subsection*", element));
            case "ul" -> list("itemize", element);
            case "ol" -> list("enumerate", element);
            case "blockquote" -> environment("quote", inside(element).strip());
            case "pre" ->
                environment(
                        "verbatim", element.wholeText().stripTrailing().replace("\\end{verbatim}", "\\end {verbatim}"));
            case "table" -> table(element);
            default -> element.isBlock() ? apart(inside(element)) : inside(element);
        };
    }

    /** A cell can hold only one line. */
    private static boolean isInCell(Element element) {
        return element.parents().stream().anyMatch(around -> around.normalName().matches("t[dh]|h\\d"));
    }

    private String command(String name, Element element) {
        String text = inside(element);
        return text.contains("\n\n") ? text : "\\" + name + "{" + text + "}";
    }

    private String list(String kind, Element list) {
        String items = list.children().stream()
                .map(item -> "\\item{} " + inside(item).strip())
                .collect(Collectors.joining("\n"));
        return items.isEmpty() ? "" : environment(kind, items);
    }

    private String table(Element table) {
        List<Element> rows = table.select("tr").stream()
                .filter(row -> table.equals(row.closest("table")))
                .toList();
        int columns = rows.stream()
                .mapToInt(row -> row.children().stream().mapToInt(Typeset::span).sum())
                .max()
                .orElse(0);
        String body = rows.stream()
                .map(row ->
                        row.children().stream().map(this::cell).collect(Collectors.joining(" & ")) + " \\\\ \\hline\n")
                .collect(Collectors.joining());
        String caption = table.select("> caption").stream().map(this::inside).collect(Collectors.joining());
        return apart(caption)
                + (columns == 0
                        ? ""
                        : environment(
                                "center",
                                "\\begin{tabular}{|" + "l|".repeat(columns) + "}\n\\hline\n" + body
                                        + "\\end{tabular}"));
    }

    private String cell(Element cell) {
        String text = inside(cell).strip();
        return span(cell) > 1 ? "\\multicolumn{" + span(cell) + "}{|l|}{" + text + "}" : text;
    }

    private static int span(Element cell) {
        return cell.attr("colspan").matches("[1-9]") ? Integer.parseInt(cell.attr("colspan")) : 1;
    }

    private String link(Element link) {
        String address = link.attr("href");
        Optional<Content> file = linked(address);
        if (file.isEmpty() && !address.matches("(?i)(https?|mailto):.*")) {
            return inside(link);
        }
        return href(file.isPresent() ? add(attachments, address, file.get()) : address, inside(link));
    }

    private String figure(String address) {
        Optional<Content> file = linked(address);
        if (file.isEmpty()) {
            notes.accept("A figure of the statement is no file of the package, so the LaTeX statement lacks it.");
            return "(A figure is missing here.)";
        }
        if (address.matches("(?i).*\\.(png|jpe?g|pdf)")) {
            return "\\includegraphics[width=0.5\\textwidth]{" + add(figures, address, file.get()) + "}";
        }
        notes.accept("LaTeX cannot show the figure %s, so it is an attachment.".formatted(address));
        String name = add(attachments, address, file.get());
        return href(name, "Figure: " + Escapes.text(name));
    }

    private Optional<Content> linked(String address) {
        return Statement.fileNamedBy(address).flatMap(name -> Statement.linkedIn(files, name));
    }

    /** Under a name that the package format allows. */
    private static String add(Map<String, Content> to, String address, Content file) {
        String plain = address.replaceFirst("^\\./", "");
        String safe = plain.replaceAll("[^\\w.-]", "_");
        String name = plain.matches("\\w[\\w.-]*") ? plain : file.sha256().substring(0, 8) + "-" + safe;
        to.put(name, file);
        return name;
    }

    private static String href(String address, String text) {
        return "\\href{" + address.replaceAll("[\\\\{}\\s]", "").replaceAll("[%#&]", "\\\\$0") + "}{" + text + "}";
    }

    private static String environment(String name, String body) {
        return apart("\\begin{" + name + "}\n" + body + "\n\\end{" + name + "}");
    }

    private static String apart(String latex) {
        return "\n\n" + latex.strip() + "\n\n";
    }
}
