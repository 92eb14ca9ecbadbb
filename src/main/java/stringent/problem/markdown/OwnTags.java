package stringent.problem.markdown;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells an author's tags from text that only looks like one, such as {@code List<Integer>} or {@code a<b and c>d}. The
 * cleaner would drop that without a trace. Safety does not rest on this class: all it writes is cleaned afterwards.
 */
final class OwnTags {
    private static final Set<String> NEED_NO_END = Set.of(
            "br", "hr", "img", "col", "p", "li", "dd", "dt", "tr", "td", "th", "tbody", "thead", "center", "div");
    private static final Set<String> LITERAL = Set.of("pre", "code", "tt", "kbd", "samp");

    private static final Pattern END_TAG = Pattern.compile("</([a-zA-Z][a-zA-Z0-9]{0,9})\\s{0,9}>");
    private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][\\w:]{0,30}+)((?:[\\s/][^<>]*+)?)>");
    private static final Pattern NO_WORDS = Pattern.compile("(?s)[\\s/]*+|.*=.*|\\s(open|nowrap|noshade)");
    private static final Pattern BRACKETED =
            Pattern.compile("(?s)\\\\\\(([^<>]{1,2000}?)\\\\\\)|\\\\\\[([^<>]{1,2000}?)\\\\]");
    private static final Pattern IMAGE = Pattern.compile("!\\[([^\\[\\]<>\"]{0,200}+)]\\(([^\\s()<>\"]{1,400}+)\\)");

    private final Set<String> ended;
    private int literalDepth;

    OwnTags(String markdown) {
        ended = END_TAG.matcher(markdown)
                .results()
                .map(tag -> tag.group(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** A tag or a block of HTML, with its formulas marked and whatever is no tag escaped. */
    String rewrite(String html) {
        var out = new StringBuilder();
        int lastCommentEnd = html.lastIndexOf("-->");
        for (int i = 0; i < html.length(); ) {
            if (html.startsWith("<!--", i) && i + 2 <= lastCommentEnd) {
                i = html.indexOf("-->", i + 2) + 3;
            } else if (html.charAt(i) == '<') {
                i = addTag(html, i, out);
            } else if (literalDepth == 0 && "$\\!".indexOf(html.charAt(i)) >= 0) {
                i = addMarkdown(html, i, out);
            } else {
                out.append(html.charAt(i++));
            }
        }
        return out.toString();
    }

    private int addTag(String html, int start, StringBuilder out) {
        Matcher tag = TAG.matcher(html).region(start, html.length());
        String name = tag.lookingAt() ? tag.group(2).toLowerCase(Locale.ROOT) : "";
        if (name.matches("(o|v|w|st1):\\w+")) {
            // Left by pasting from Word.
            return tag.end();
        }
        if (!HarmlessHtml.TAGS.contains(name)
                || !(ended.contains(name) || NEED_NO_END.contains(name))
                || !NO_WORDS.matcher(tag.group(3)).matches()) {
            out.append("&lt;");
            return start + 1;
        }
        if (LITERAL.contains(name)) {
            literalDepth = Math.max(0, literalDepth + (tag.group(1).isEmpty() ? 1 : -1));
        }
        out.append(tag.group());
        return tag.end();
    }

    /** Within HTML there is no Markdown, but Hydro and QingdaoU set formulas there, and a figure is plainly meant. */
    private static int addMarkdown(String html, int start, StringBuilder out) {
        Optional<Formula> formula = html.charAt(start) == '$' ? Formula.at(html, start) : Optional.empty();
        if (formula.isPresent()) {
            out.append(Formula.html(formula.get().tex(), formula.get().isDisplayed()));
            return start + formula.get().length();
        }
        Matcher found = BRACKETED.matcher(html).region(start, html.length());
        if (found.lookingAt()) {
            boolean displayed = found.group(1) == null;
            out.append(Formula.html(found.group(displayed ? 2 : 1), displayed));
            return found.end();
        }
        if (found.usePattern(IMAGE).region(start, html.length()).lookingAt()) {
            out.append("<img alt=\"%s\" src=\"%s\">".formatted(found.group(1), found.group(2)));
            return found.end();
        }
        int sign = html.startsWith("\\$", start) ? start + 1 : start;
        out.append(html.charAt(sign));
        return sign + 1;
    }
}
