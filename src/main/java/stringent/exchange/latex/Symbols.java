package stringent.exchange.latex;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import stringent.files.UnicodeNames;

/** What LaTeX's simple commands stand for. */
final class Symbols {
    /** Commands for print that mean nothing on a page, and take no argument. */
    static final Set<String> SILENT = Set.of(("noindent indent centering raggedright raggedleft relax protect newpage"
                    + " clearpage pagebreak nopagebreak medskip bigskip smallskip hfill vfill tiny scriptsize"
                    + " footnotesize small normalsize large Large LARGE huge Huge rm sf sc normalfont rmfamily sffamily"
                    + " scshape nextsample remainingsamples maketitle hline toprule midrule bottomrule xspace problemyamlname - / @ !")
            .split(" "));

    /** The same, with the number of arguments that go with each. */
    static final Map<String, Integer> SILENT_WITH_ARGUMENTS = pairs(
            "vspace 1 hspace 1 label 1 usepackage 1 documentclass 1 cline 1 color 1 phantom 1 pagestyle 1 thispagestyle 1"
                    + " setlength 2 addtolength 2 setcounter 2 rule 2 graphicspath 1 lstset 1 definecolor 3",
            Integer::valueOf);

    /** Commands whose last argument is plain text, with the number of arguments before it. */
    static final Map<String, Integer> WRAPPERS = pairs(
            "text 0 textrm 0 textsf 0 textsc 0 textup 0 textnormal 0 mbox 0 fbox 0 centerline 0 textcolor 1 parbox 1"
                    + " scalebox 1 raisebox 1 resizebox 2 multirow 2 multicolumn 2",
            Integer::valueOf);

    private static final Map<String, String> TEXT = pairs(
            "ldots … dots … textellipsis … LaTeX LaTeX TeX TeX ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i i j j"
                    + " S § P ¶ copyright © pounds £ euro € textdegree ° textendash – textemdash — textbackslash \\"
                    + " textless < textgreater > textbar | textasciitilde ~ textasciicircum ^ textunderscore _"
                    + " textquotesingle ' textquotedbl \" textbullet • textvisiblespace ␣ % % & & # # $ $ _ _ { { } }",
            String::valueOf);
    private static final Set<String> SPACES = Set.of(" ", "\n", "\t", ",", ";", ":", "quad", "qquad", "enspace");
    private static final Map<String, String> ACCENTS = pairs(
            "` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 \" \u0308 r \u030A H \u030B v \u030C"
                    + " c \u0327 k \u0328",
            String::valueOf);

    private Symbols() {}

    static Optional<String> text(String command) {
        return SPACES.contains(command) ? Optional.of(" ") : Optional.ofNullable(TEXT.get(command));
    }

    static boolean isAccent(String command) {
        return ACCENTS.containsKey(command);
    }

    /** With no letter to stand on, an accent is its own character: that is how authors write ^ and ~. */
    static String accented(String command, String letter) {
        return letter.isEmpty() ? command : UnicodeNames.normalised(letter + ACCENTS.get(command), Normalizer.Form.NFC);
    }

    static <T> Map<String, T> pairs(String words, Function<String, T> reading) {
        String[] split = words.split(" ", -1);
        Map<String, T> pairs = new HashMap<>();
        for (int i = 0; i < split.length; i += 2) {
            pairs.put(split[i], reading.apply(split[i + 1]));
        }
        return Map.copyOf(pairs);
    }
}
