package stringent.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jsoup.nodes.Element;
import stringent.problem.Statement;
import stringent.problem.markdown.Prose;

/** Users' Markdown as safe HTML, fitted to a page. Templates know it as {@code markdown}. */
public final class Markdown {
    Markdown() {}

    public static String html(String markdown) {
        return html(markdown, "");
    }

    /**
     * For a text with files beside it: {@code filesPath} serves them by {@code ?name=}, as the text writes it. A name
     * cannot go in the path, where Jetty refuses a percent sign.
     */
    public static String html(String markdown, String filesPath) {
        Element prose = Prose.read(markdown);
        // The page has its own h1.
        prose.select("h1").tagName("h2");
        for (String attribute : filesPath.isEmpty() ? List.<String>of() : List.of("src", "href")) {
            for (Element link : prose.getElementsByAttribute(attribute)) {
                Statement.fileNamedBy(link.attr(attribute))
                        .ifPresent(name -> link.attr(attribute, filesPath + "?name=" + URLEncoder.encode(name, UTF_8)));
            }
        }
        return prose.html();
    }
}
