package stringent.problem.markdown;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** All the HTML that users' text may become. Nothing on this list runs, sends, embeds or positions anything. */
final class HarmlessHtml extends Safelist {
    static final Set<String> TAGS = Set.of(("a abbr b big blockquote br caption center cite code col colgroup dd del"
                    + " details div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp section"
                    + " small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var")
            .split(" "));

    /** Only lets the cleaner tell a relative address from one with another scheme. It is never asked or shown. */
    private static final String BASE = "https://base.invalid/";

    private HarmlessHtml() {
        TAGS.forEach(this::addTags);
        addAttributes(":all", "class", "id", "title");
        addAttributes("a", "href", "aria-label");
        addAttributes("img", "src", "alt", "width", "height");
        addAttributes("ol", "start", "type");
        addAttributes("details", "open");
        addAttributes("font", "color");
        List.of("td", "th").forEach(cell -> addAttributes(cell, "colspan", "rowspan"));
        List.of("p", "div", "tr", "td", "th").forEach(box -> addAttributes(box, "align"));
        addProtocols("a", "href", "http", "https", "mailto");
        addProtocols("img", "src", "http", "https", "data");
        addEnforcedAttribute("a", "rel", "nofollow");
        preserveRelativeLinks(true);
    }

    /** A body with every tag closed, so that the text cannot reach into the page around it. */
    static Element clean(String html) {
        Document clean = new Cleaner(new HarmlessHtml()).clean(Jsoup.parseBodyFragment(html, BASE));
        clean.outputSettings().prettyPrint(false);
        return clean.body();
    }

    /** The page's own classes and ids would let a text pose as a notice, or catch a script's eye. */
    @Override
    public boolean isSafeAttribute(String tag, Element element, Attribute attribute) {
        String value = attribute.getValue();
        boolean harmless = switch (attribute.getKey().toLowerCase(Locale.ROOT)) {
            case "class" -> value.matches("math( display)?|footnote(s|-ref|-backref)|language-[\\w+#-]+");
            case "id" -> value.startsWith("fn-") || value.startsWith("fnref-");
            // Editors write out black, which a dark page would hide.
            case "color" -> !value.matches("(?i)black|#0+|#([0-3].){3}");
            default -> true;
        };
        return harmless && super.isSafeAttribute(tag, element, attribute);
    }
}
