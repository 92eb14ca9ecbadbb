package stringent.exchange;

import java.util.regex.Pattern;

/** What Hydro adds to Markdown: fenced samples, and several ways to show a file that lies beside the statement. */
final class HydroMarkdown {
    private static final Pattern SAMPLE_FENCE = Pattern.compile("(?m)^```(in|out)put(\\d+)[ \\t]*$");

    /** {@code @[PDF](file://a.pdf)} shows a document within the page. Here it is a link. */
    private static final Pattern EMBEDDING = Pattern.compile("@(?=\\[\\w{1,20}]\\(file://)");

    private static final Pattern FILE_ATTRIBUTE =
            Pattern.compile("(?i)\\b((?:src|href)=[\"']?)file://([^\\s\"'<>?]{1,400}+)(?:\\?[^\\s\"'<>]{0,400}+)?");
    private static final Pattern SAMPLE_TAG = Pattern.compile("<pre><code class=\"language-(in|out)put(\\d{1,9})\">");

    /** The name may be followed by a query, and by a size such as {@code =300x200}. */
    private static final Pattern FILE_LINK =
            Pattern.compile("]\\(file://([^\\s?)]{1,400}+)(?:\\?[^\\s)]{0,400}+)?(?: =[\\d%]{0,9}x[\\d%]{0,9})?");

    private HydroMarkdown() {}

    static String toCommonMark(String hydro) {
        String text = EMBEDDING.matcher(hydro).replaceAll("");
        text = FILE_ATTRIBUTE.matcher(text).replaceAll("$1$2");
        text = SAMPLE_TAG.matcher(text).replaceAll("<pre><b>Sample $1put $2</b><br><code>");
        text = FILE_LINK.matcher(text).replaceAll("]($1");
        return SAMPLE_FENCE.matcher(text).replaceAll("**Sample $1put $2**\n\n```");
    }
}
