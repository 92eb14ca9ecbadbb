package stringent.exchange.latex;

import java.util.Optional;

/** A place in LaTeX source. Whatever is left open runs to the end of the text, so reading never fails. */
final class LatexCursor {
    private final String text;
    private int at;

    LatexCursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    char next() {
        return text.charAt(at++);
    }

    boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    /** After a backslash: a name of letters, or one other character. */
    String command() {
        int start = at;
        while (!atEnd() && isLetter(text.charAt(at))) {
            at++;
        }
        at += at == start && !atEnd() ? 1 : 0;
        return text.substring(start, at);
    }

    /** Skips white space and at most one line break, since a second would end the paragraph. */
    void skipSpaces() {
        int breaks = 0;
        int end = at;
        while (end < text.length() && Character.isWhitespace(text.charAt(end)) && breaks < 2) {
            breaks += text.charAt(end++) == '\n' ? 1 : 0;
        }
        at = breaks < 2 ? end : at;
    }

    /** What braces hold, or else one command or character. */
    String argument() {
        skipSpaces();
        if (take("{")) {
            return upTo("}");
        }
        if (take("\\")) {
            return "\\" + command();
        }
        return atEnd() ? "" : String.valueOf(next());
    }

    Optional<String> option() {
        return take("[") ? Optional.of(upTo("]")) : Optional.empty();
    }

    /** The text before the next {@code end} that is outside all braces and environments; {@code end} is passed. */
    String upTo(String end) {
        int start = at;
        int depth = 0;
        while (!atEnd()) {
            int stop = at;
            if (depth <= 0 && takeToken(end)) {
                return text.substring(start, stop);
            }
            depth += step(!end.equals("}"));
        }
        return text.substring(start);
    }

    /** The text before the next {@code end}, whatever it holds. */
    String verbatimUpTo(String end) {
        int stop = text.indexOf(end, at);
        String taken = text.substring(at, stop < 0 ? text.length() : stop);
        at = stop < 0 ? text.length() : stop + end.length();
        return taken;
    }

    String rest() {
        String rest = text.substring(at);
        at = text.length();
        return rest;
    }

    /** As {@link #take}, but {@code \item} is not the start of {@code \itemsep}. */
    private boolean takeToken(String token) {
        int after = at + token.length();
        boolean runsOn =
                isLetter(token.charAt(token.length() - 1)) && after < text.length() && isLetter(text.charAt(after));
        return !runsOn && take(token);
    }

    /** Passes one token, and gives the change in nesting. */
    private int step(boolean countEnvironments) {
        char c = next();
        if (c != '\\') {
            return c == '{' ? 1 : c == '}' ? -1 : 0;
        }
        String name = command();
        if (name.equals("verb") && !atEnd()) {
            verbatimUpTo(String.valueOf(next()));
        }
        return !countEnvironments ? 0 : name.equals("begin") ? 1 : name.equals("end") ? -1 : 0;
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }
}
