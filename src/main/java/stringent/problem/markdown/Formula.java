package stringent.problem.markdown;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jsoup.nodes.Entities;

/**
 * TeX in Markdown: {@code $inline$}, {@code $$displayed$$}, or Codeforces' {@code $$$inline$$$}. Its underscores and
 * backslashes are not Markdown's.
 */
final class Formula extends CustomNode {
    private static final Pattern MATHEMATICS = Pattern.compile("[\\\\^_=<>+{|≤≥]");
    private static final Pattern WORDS = Pattern.compile("[a-z]{2}\\p{Punct}?\\s+\\S|\\s[a-z]{2}|\\p{IsHan}");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{2,8};");
    private static final Pattern TAG = Pattern.compile("(?i)</[a-z]|<br\\b");

    private final String tex;
    private final int signs;

    private Formula(String tex, int signs) {
        this.tex = tex;
        this.signs = signs;
    }

    /** Reads the formula that starts at a dollar sign. If there is none, the scanner is left anywhere. */
    static Optional<Formula> read(Scanner scanner) {
        int signs = 0;
        while (signs < 3 && scanner.next('$')) {
            signs++;
        }
        String closing = "$".repeat(signs);
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '`') {
            Position end = scanner.position();
            if (scanner.next(closing)) {
                String tex = scanner.getSource(start, end).getContent();
                boolean meant =
                        !tex.isBlank() && !TAG.matcher(tex).find() && (signs > 1 || isMeant(tex, scanner.peek()));
                return meant ? Optional.of(new Formula(tex, signs)) : Optional.empty();
            }
            scanner.next('\\');
            scanner.next();
        }
        return Optional.empty();
    }

    /** The same for text that the parser does not read. */
    static Optional<Formula> at(String text, int index) {
        // A formula may be some lines long. Without a bound, each stray sign would copy the rest of the text.
        String near = text.substring(index, Math.min(text.length(), index + 4000));
        return read(Scanner.of(SourceLines.of(SourceLine.of(near, null))));
    }

    /**
     * As in Hydro, spaces may stand inside the signs and no digit may follow, so "$5 or $6" stays text. So do the words
     * in "append $ to s, where $ is least", since string problems often speak of that sign.
     */
    private static boolean isMeant(String tex, char next) {
        boolean touches = tex.equals(tex.strip());
        if (Character.isDigit(next)) {
            return touches && tex.startsWith("\\");
        }
        return touches
                || MATHEMATICS.matcher(tex).find()
                || !WORDS.matcher(tex.strip()).find();
    }

    /** The element that KaTeX sets in the browser. Texts that were once HTML have entities in their formulas. */
    static String html(String tex, boolean displayed) {
        String plain =
                ENTITY.matcher(tex).replaceAll(entity -> Matcher.quoteReplacement(Entities.unescape(entity.group())));
        return "<span class=\"" + (displayed ? "math display" : "math") + "\">" + Entities.escape(plain) + "</span>";
    }

    String tex() {
        return tex;
    }

    boolean isDisplayed() {
        return signs == 2;
    }

    /** With its signs. */
    int length() {
        return tex.length() + 2 * signs;
    }

    static final class Finder implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> read(state.scanner())
                    .map(formula -> ParsedInline.of(formula, state.scanner().position()))
                    .orElse(ParsedInline.none());
        }
    }
}
