package stringent.exchange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import stringent.exchange.latex.Latex;
import stringent.files.Content;
import stringent.files.Hashes;
import stringent.problem.Layout;
import stringent.problem.PackageFiles;
import stringent.problem.Statement;

/** Finds an imported problem's statement, and makes Markdown of it. */
final class Statements {
    private static final Pattern LINK = Pattern.compile("(]\\(|\\bsrc=[\"'])(?:\\./)?([^()\\s\"']{1,400}+)");

    private Statements() {}

    /** Adds a Kattis package's statement, in English if it has that, and gives the title that it states. */
    static Optional<String> addKattis(Conversion out, Constants constants) {
        String folder =
                out.source().under(Layout.STATEMENT_FOLDER).isEmpty() ? "problem_statement" : Layout.STATEMENT_FOLDER;
        PackageFiles files = out.source().under(folder);
        Optional<String> best = files.names().stream()
                .filter(name -> name.matches("problem(\\.[\\w-]+)?\\.(md|tex|pdf)"))
                .min(Comparator.comparing((String name) -> name.endsWith(".pdf"))
                        .thenComparing(name -> !name.matches("problem(\\.en)?\\.\\w+"))
                        .thenComparing(name -> !name.endsWith(".md")));
        if (best.isEmpty()) {
            // A problem with a shape was written for Stringent, and its author is better served by the loader's
            // refusal.
            if (!out.source().has(Layout.SHAPE)) {
                out.putStatementOrNote(Domjudge.statement(out.source()).map(name -> convert(out, out.source(), name)));
            }
            return Optional.empty();
        }
        String name = best.get();
        if (name.endsWith(".tex")) {
            String latex = constants.applyTo(files.text(name));
            int added = out.source().has(Layout.SHAPE) ? latex.indexOf(LatexStatement.FROM_SHAPE) : -1;
            Latex.Converted converted = fromLatex(out, files, added < 0 ? latex : latex.substring(0, added));
            out.put(Layout.STATEMENT, converted.markdown());
            return converted.title();
        }
        if (!folder.equals(Layout.STATEMENT_FOLDER) || !name.matches("problem\\..+\\.md")) {
            out.put(Layout.STATEMENT, convert(out, files, name));
        }
        return Optional.empty();
    }

    /** The Markdown for one of {@code files}, whose figures are added to the package. */
    static String convert(Conversion out, PackageFiles files, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".tex")) {
            return fromLatex(out, files, files.text(name)).markdown();
        }
        if (lower.endsWith(".pdf")) {
            out.put(Layout.STATEMENT_FOLDER + "/statement.pdf", files.get(name));
            out.remark("The statement is a PDF file, so the problem's page links to it.");
            return "[Read the statement (PDF)](statement.pdf)\n";
        }
        files.only(file -> file.matches("(?i).*\\.(png|jpe?g|gif|svg)"))
                .asMap()
                .forEach((file, content) -> out.put(Layout.STATEMENT_FOLDER + "/" + file, content));
        return lower.matches(".*\\.html?") ? fromHtml(bodyOf(files.text(name))) + "\n" : files.text(name);
    }

    /** HTML as one block of Markdown, which a blank line would end. */
    static String fromHtml(String html) {
        return "<div>\n" + html.strip().replaceAll("\\n(?=[ \\t]*+\\n)", "&#10;") + "\n</div>";
    }

    private static String bodyOf(String html) {
        Document page = Jsoup.parse(html);
        page.outputSettings().prettyPrint(false);
        page.select("script, style").remove();
        return page.body().html();
    }

    /** Pages show only the figures that lie beside the statement, so those that it names in a folder are copied there. */
    static PackageFiles withFiguresBeside(PackageFiles files) {
        String statement = Layout.statementIn(files);
        PackageFiles inFolders = Statement.figuresIn(files).only(name -> name.contains("/"));
        if (inFolders.isEmpty() || !files.has(statement)) {
            return files;
        }
        Map<String, Content> changed = new HashMap<>();
        String markdown = LINK.matcher(files.text(statement)).replaceAll(link -> {
            Optional<Content> figure = inFolders.findLinked(link.group(2));
            if (figure.isEmpty()) {
                return "$0";
            }
            // The hash keeps img/a.png apart from old/a.png.
            String name = Hashes.sha256(link.group(2)).substring(0, 8) + "-"
                    + link.group(2).replaceFirst(".*/", "");
            changed.put(Layout.STATEMENT_FOLDER + "/" + name, figure.get());
            return Matcher.quoteReplacement(link.group(1) + name);
        });
        return changed.isEmpty() ? files : files.withAll(changed).with(statement, markdown);
    }

    private static Latex.Converted fromLatex(Conversion out, PackageFiles files, String text) {
        Latex.Converted converted = Latex.toMarkdown(text, files);
        converted.figures().forEach((name, content) -> out.put(Layout.STATEMENT_FOLDER + "/" + name, content));
        converted.remarks().forEach(out::remark);
        return converted;
    }
}
