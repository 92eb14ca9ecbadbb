package stringent.authoring.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stringent.files.Bundled;

/**
 * Finds the common reasons why KaTeX refuses a formula. Java cannot run KaTeX, so this reads its vocabulary from the
 * very script that pages load, and checks the grammar itself. It would rather miss a fault than make one up.
 */
final class Tex {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\(?:begin|end) ?\\{[^{}]{0,40}}|\\\\(?:text)?color(?:box)? ?\\{#\\w{1,8}}|\\\\[a-zA-Z]++|\\\\.|\\S");
    private static final Pattern OWN_RULES = Pattern.compile("\\\\([gex]?def|let|(re)?newcommand|verb|url|href)\\b");
    private static final Set<String> TAKE_TEXT = Set.of(
            "\\text", "\\texttt", "\\textbf", "\\textit", "\\textrm", "\\textsf", "\\textnormal", "\\hbox", "\\fbox");

    /** Every quoted word of the script, which holds the names of all commands and environments. */
    private static final Set<String> WORDS = Pattern.compile("\"(?:\\\\(\\\\[a-zA-Z]+)|([a-zA-Z]+\\*?))\"")
            .matcher(katex())
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .collect(Collectors.toUnmodifiableSet());

    /** What closes an open group, and whether it holds text, where the signs of mathematics mean nothing. */
    private record Open(String closer, boolean text) {}

    private Tex() {}

    static boolean isCommand(String word) {
        return word.startsWith("\\") && WORDS.contains(word);
    }

    /** A sentence about the first fault. */
    static Optional<String> fault(String formula) {
        if (OWN_RULES.matcher(formula).find()) {
            return Optional.empty();
        }
        List<String> tokens =
                TOKEN.matcher(formula).results().map(MatchResult::group).toList();
        Deque<Open> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Optional<String> fault = tokenFault(tokens, i, open);
            if (fault.isPresent()) {
                return fault;
            }
            String token = tokens.get(i).replace(" ", "");
            if (token.equals("{") || token.equals("\\left") || token.startsWith("\\begin{")) {
                String closer = token.replace("\\begin", "\\end").replace("\\left", "\\right");
                open.push(new Open(token.equals("{") ? "}" : closer, i > 0 && TAKE_TEXT.contains(tokens.get(i - 1))));
            } else if ((token.equals("}") || token.equals("\\right") || token.startsWith("\\end{"))
                    && (open.isEmpty() || !open.pop().closer().equals(token))) {
                return Optional.of("Its %s closes nothing that is open there.".formatted(token));
            }
        }
        return Optional.ofNullable(open.peek()).map(group -> "It lacks a %s.".formatted(group.closer()));
    }

    private static Optional<String> tokenFault(List<String> tokens, int index, Deque<Open> open) {
        String token = tokens.get(index);
        String name = token.replaceFirst("^\\\\begin ?\\{(.*)}", "$1");
        if ((!name.equals(token) || token.matches("\\\\[a-zA-Z\\d]+")) && !WORDS.contains(name)) {
            return Optional.of("KaTeX does not know %s.".formatted(token));
        }
        boolean inText = !open.isEmpty() && open.peek().text() && !tokens.contains("$");
        boolean isScript = token.equals("^") || token.equals("_");
        if (token.equals("%")
                || token.equals("#")
                || (token.equals("_") && inText)
                || (token.equals("&")
                        && open.stream().allMatch(group -> group.closer().equals("}")))) {
            return Optional.of("To show the sign %1$s, write \\%1$s.".formatted(token));
        }
        if (token.equals("$") && open.stream().noneMatch(Open::text)) {
            return Optional.of("It holds a dollar sign. Check that as many signs close it as open it.");
        }
        if (isScript && at(tokens, index + 1).matches("|[}^_]")) {
            return Optional.of("Nothing follows its %s.".formatted(token));
        }
        if (isScript
                && at(tokens, index + 1).matches("\\w")
                && at(tokens, index + 2).equals(token)) {
            return Optional.of("It has %1$s twice in a row. Group them, as in a%1$s{b%1$sc}.".formatted(token));
        }
        return Optional.empty();
    }

    private static String at(List<String> tokens, int index) {
        return index < tokens.size() ? tokens.get(index) : "";
    }

    private static String katex() {
        return new String(Bundled.read(Bundled.webjarFolder("katex") + "/dist/katex.min.js"), UTF_8);
    }
}
