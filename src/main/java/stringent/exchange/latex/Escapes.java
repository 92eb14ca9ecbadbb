package stringent.exchange.latex;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells text, code and KaTeX's formulas so that LaTeX prints them as they were. */
final class Escapes {
    private static final Map<String, String> TEXT = Symbols.pairs(
            "\\ \\textbackslash{} { \\{ } \\} $ \\$ & \\& # \\# % \\% _ \\_ ^ \\textasciicircum{} ~ \\textasciitilde{}"
                    + " < \\textless{} > \\textgreater{} | \\textbar{} [ {[} ] {]} \u00A0 ~",
            String::valueOf);

    /** The usual fonts have these only as mathematics. */
    private static final Map<String, String> SIGNS = Symbols.pairs(
            "≤ \\le ≥ \\ge ≠ \\ne − - ∞ \\infty → \\to ← \\gets ∈ \\in ⋅ \\cdot × \\times ∑ \\sum Σ \\Sigma π \\pi"
                    + " ⁰ {}^0 ⁴ {}^4 ⁵ {}^5 ⁶ {}^6 ⁷ {}^7 ⁸ {}^8 ⁹ {}^9",
            String::valueOf);

    /** KaTeX has these, and LaTeX does not. A bare percent sign would hide the end of the formula from it. */
    private static final Map<String, String> KATEX = Symbols.pairs(
            "\\lt < \\gt > \\N \\mathbb{N} \\Z \\mathbb{Z} \\R \\mathbb{R} \\rarr \\rightarrow \\larr \\leftarrow"
                    + " \\infin \\infty \\isin \\in \\empty \\emptyset \\bold \\mathbf \\plusmn \\pm % \\%",
            String::valueOf);

    private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\?.");

    private Escapes() {}

    static String text(String text) {
        var out = new StringBuilder();
        text.codePoints().mapToObj(Character::toString).forEach(letter -> {
            // Two dashes would become one long one.
            boolean joins = letter.equals("-") && !out.isEmpty() && out.charAt(out.length() - 1) == '-';
            out.append(joins ? "{}" : "");
            out.append(SIGNS.containsKey(letter) ? "$" + SIGNS.get(letter) + "${}" : TEXT.getOrDefault(letter, letter));
        });
        return out.toString().replace("${} ", "$ ");
    }

    static String code(String code) {
        return "\\texttt{" + text(code) + "}";
    }

    static String formula(String tex, boolean displayed) {
        String latex = TOKEN.matcher(tex.strip().replaceAll("\\s+", " ")).replaceAll(token -> {
            String other = KATEX.getOrDefault(token.group(), SIGNS.get(token.group()));
            return Matcher.quoteReplacement(other == null ? token.group() : other + " ");
        });
        // KaTeX wants these inside a formula, and LaTeX in place of one.
        latex = latex.replaceAll("\\\\(begin|end)\\{(align|gather)\\*?}", "\\\\$1{$2ed}");
        return displayed ? "\\[" + latex + "\\]" : "$" + latex + "$";
    }
}
