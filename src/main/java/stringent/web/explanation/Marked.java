package stringent.web.explanation;

import stringent.files.Excerpt;

/** An excerpt split around its first difference, as pages show it. */
public record Marked(String before, String difference, String after) {
    /** No more is shown before a difference than leaves it in view, on a phone too. */
    private static final int CHARACTERS_BEFORE = 80;

    private static final int LINES_BEFORE = 4;
    private static final int CHARACTERS_MARKED = 40;

    /** Marks the token at the difference; where a line or the output ends there, a sign for that. */
    static Marked of(Excerpt excerpt) {
        String text = excerpt.text();
        String lead = excerpt.cutBefore() ? "…" : "";
        String tail = excerpt.cutAfter() ? "…" : "";
        if (excerpt.mark() < 0) {
            return new Marked(lead + text, "", tail);
        }
        int start = Math.min(excerpt.mark(), text.length());
        int end = start;
        while (end < text.length() && end - start < CHARACTERS_MARKED && !Character.isWhitespace(text.charAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        String difference = end > start ? text.substring(start, end) : signFor(text, start);
        int from = firstShown(text, start);
        return new Marked(
                (from > 0 ? "…" : lead) + text.substring(from, start), difference, text.substring(end) + tail);
    }

    private static int firstShown(String text, int mark) {
        int from = mark;
        int lines = 0;
        while (from > 0
                && mark - from < CHARACTERS_BEFORE
                && (text.charAt(from - 1) != '\n' || ++lines <= LINES_BEFORE)) {
            from = text.offsetByCodePoints(from, -1);
        }
        return from;
    }

    private static String signFor(String text, int at) {
        if (at == text.length()) {
            return "(ends here)";
        }
        return text.charAt(at) == '\n' ? "↵" : "␣";
    }
}
