package stringent.problem.markdown;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.jsoup.nodes.Element;

/** Users' Markdown as a tree of harmless HTML. Each formula is a {@code span.math} that holds its TeX. */
public final class Prose {
    /** Rendering recurses, so whatever lies deeper stays plain text. */
    private static final int MAX_NESTING = 50;

    /** Short rows are padded to their table's width, so a few kilobytes can make millions of cells. */
    private static final long MAX_CELLS = 200_000;

    /** One tilde is how Chinese writes a range: 1~10. */
    private static final List<Extension> EXTENSIONS = List.of(
            TablesExtension.create(),
            FootnotesExtension.create(),
            StrikethroughExtension.builder().requireTwoTildes(true).build());

    private Prose() {}

    /** The element that holds it all. */
    public static Element read(String markdown) {
        String masked = Masks.apply(markdown);
        List<Extension> extensions = mostCells(markdown) > MAX_CELLS ? List.of() : EXTENSIONS;
        Node document = Parser.builder()
                .extensions(extensions)
                .maxOpenBlockParsers(MAX_NESTING)
                .maxInlineNesting(MAX_NESTING)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .customBlockParserFactory(FormulaLines.startsIn(masked))
                .customInlineContentParserFactory(new Formula.Finder())
                .customDelimiterProcessor(new Highlights())
                .build()
                .parse(masked);
        String html = HtmlRenderer.builder()
                .extensions(extensions)
                .nodeRendererFactory(context -> new OwnNodes(context, new OwnTags(markdown)))
                .build()
                .render(document);
        return HarmlessHtml.clean(Masks.remove(html));
    }

    /** As many as there would be if the whole text were one table, as wide as its widest line. */
    private static long mostCells(String markdown) {
        LongSummaryStatistics widths = markdown.lines()
                .mapToLong(line -> 1 + line.chars().filter(c -> c == '|').count())
                .summaryStatistics();
        return widths.getCount() * widths.getMax();
    }

    private record OwnNodes(HtmlNodeRendererContext context, OwnTags tags) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(
                    Formula.class, FormulaLines.Lines.class, Highlights.Mark.class, HtmlBlock.class, HtmlInline.class);
        }

        @Override
        public void render(Node node) {
            HtmlWriter html = context.getWriter();
            if (node instanceof Formula formula) {
                html.raw(Formula.html(formula.tex(), formula.isDisplayed()));
            } else if (node instanceof HtmlInline tag) {
                html.raw(tags.rewrite(tag.getLiteral()));
            } else if (node instanceof HtmlBlock block) {
                String rewritten = tags.rewrite(block.getLiteral());
                html.raw(rewritten.stripLeading().startsWith("&lt;") ? "<p>" + rewritten + "</p>" : rewritten);
                html.line();
            } else {
                String tag = node instanceof Highlights.Mark ? "mark" : "p";
                html.tag(tag);
                for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                    context.render(child);
                }
                html.tag("/" + tag);
            }
        }
    }
}
