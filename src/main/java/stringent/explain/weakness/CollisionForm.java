package stringent.explain.weakness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stringent.hashing.WordPair;
import stringent.shape.Motif;

/**
 * The ways of laying out two colliding words so that a program compares them. Nobody says what a problem asks, so each is
 * tried, and the reference decides.
 *
 * <p>A and B are the words, and a is A backwards. P is a run of the highest letter, which keeps a binary search from
 * stepping over the collision. Q is a run of the lowest, which brings the words together in a sorted order, and carries
 * a search that doubles past them. R is a palindrome nearly as long as a word. x and y are the lowest and the highest letter. A
 * bar ends the text and begins a pattern, and the text may be lengthened at the underscore.
 */
enum CollisionForm {
    SEARCH("A_|B"),
    COMMON_PREFIX_OF_TWO("AP_|BP"),
    COMMON_PIECE_OF_TWO("PAP_|PBP"),
    BORDER("A_B"),
    INNER_COPY("AxB_yA"),
    BORDER_WITH_INNER_COPY("AxA_yB"),
    COMMON_PREFIX("AP_BP"),
    LEAST("QAPy_QBP"),
    GREATEST("PAQ_PBQx"),
    EVEN_ARMS("PaBP_"),
    ODD_ARMS("PaxBP_"),
    PALINDROME("A_"),
    PADDED_PALINDROME("PAP_"),
    GROWING_PALINDROME("RxA_");

    /** Programs that compare a few letters before they trust a hash stop sooner than this. */
    private static final int ROOMY = 32;

    private final String template;

    CollisionForm(String template) {
        this.template = template;
    }

    /** With runs that are just long enough, then with roomy ones. */
    Stream<Motif> around(WordPair words, Spellings letters) {
        if (!template.contains("B") && !words.isMirrored()) {
            return Stream.empty();
        }
        int roomy = Math.max(ROOMY, 2 * Integer.highestOneBit(words.length() + 1));
        return Stream.of(words.length() + 1, roomy)
                .map(unit -> motif(words, letters, unit))
                .distinct();
    }

    private Motif motif(WordPair words, Spellings letters, int unit) {
        List<String> parts = Arrays.stream(template.split("[_|]", -1))
                .map(part -> spell(part, words, letters, unit))
                .toList();
        return new Motif(parts.get(0), parts.get(1), parts.subList(2, parts.size()), letters.highest(), words.length());
    }

    /** The run that follows a word outweighs all that comes before it. */
    private String spell(String part, WordPair words, Spellings letters, int unit) {
        String low = String.valueOf(letters.lowest());
        String high = String.valueOf(letters.highest());
        boolean lowFollows = template.contains("AQ");
        StringBuilder spelled = new StringBuilder();
        for (int at = 0; at < part.length(); at++) {
            spelled.append(
                    switch (part.charAt(at)) {
                        case 'A' -> words.first();
                        case 'B' -> words.second();
                        case 'a' -> WordPair.backwards(words.first());
                        case 'P' -> high.repeat(lowFollows ? unit : 3 * unit);
                        case 'Q' -> low.repeat(lowFollows ? 3 * unit : unit);
                        case 'R' -> high.repeat(words.length() - 1);
                        case 'x' -> low;
                        default -> high;
                    });
        }
        return spelled.toString();
    }
}
