package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/**
 * Users' Markdown as safe HTML: their own HTML stays text, and links lead only to web and mail addresses. TeX between
 * dollar signs is marked for KaTeX to set in the browser. Templates know it as {@code markdown}.
 */
public final class Markdown {
    /** Rendering recurses, so whatever lies deeper stays plain text. */
    private static final int MAX_NESTING = 50;

    /** Short rows are padded to their table's width, so a few kilobytes can make millions of cells. */
    private static final long MAX_CELLS = 200_000;

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create(), FootnotesExtension.create());
    private static final Parser PARSER = parser(EXTENSIONS);
    private static final Parser PLAIN_PARSER = parser(List.of());

    Markdown() {}

    public static String html(String markdown) {
        return html(markdown, "");
    }

    /**
     * For a text with files beside it: {@code filesPath} serves them by {@code ?name=}, as the text writes it. A name
     * cannot go in the path, where Jetty refuses a percent sign.
     */
    public static String html(String markdown, String filesPath) {
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
                .nodeRendererFactory(OwnNodes::new)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    attributes.computeIfPresent("src", (name, url) -> resolve(url, filesPath));
                    attributes.computeIfPresent("href", (name, url) -> resolve(url, filesPath));
                })
                .build()
                .render((mostCells(markdown) > MAX_CELLS ? PLAIN_PARSER : PARSER).parse(markdown));
    }

    private static Parser parser(List<Extension> extensions) {
        return Parser.builder()
                .extensions(extensions)
                .maxOpenBlockParsers(MAX_NESTING)
                .maxInlineNesting(MAX_NESTING)
                .customInlineContentParserFactory(new Formula.Finder())
                .build();
    }

    /** As many as there would be if the whole text were one table, as wide as its widest line. */
    private static long mostCells(String markdown) {
        LongSummaryStatistics widths = markdown.lines()
                .mapToLong(line -> 1 + line.chars().filter(c -> c == '|').count())
                .summaryStatistics();
        return widths.getCount() * widths.getMax();
    }

    private static String resolve(String url, String filesPath) {
        return !filesPath.isEmpty() && url.matches("(\\./)?[^/#?:]+")
                ? filesPath + "?name=" + URLEncoder.encode(url.replaceFirst("^\\./", ""), UTF_8)
                : url;
    }

    private record OwnNodes(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Formula.class, Heading.class);
        }

        @Override
        public void render(Node node) {
            HtmlWriter html = context.getWriter();
            if (node instanceof Formula formula) {
                html.tag("span", Map.of("class", formula.isDisplayed() ? "math display" : "math"));
                html.text(formula.tex());
                html.tag("/span");
            } else if (node instanceof Heading heading) {
                // The page has its own h1.
                String tag = "h" + Math.max(2, heading.getLevel());
                html.tag(tag);
                for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                    context.render(child);
                }
                html.tag("/" + tag);
            }
        }
    }
}
