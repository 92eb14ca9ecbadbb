package stringent.shape.generation;

import java.util.Arrays;
import stringent.shape.declaration.Alphabet;
import stringent.shape.word.Dice;
import stringent.shape.word.Word;

/** Chooses the characters that stand for the abstract letters 0, 1, 2... of a {@link Word}. */
enum Palette {
    /** a, b, c: what is easiest to read. */
    PLAIN,
    /** b, a, c: the commonest letter is not the least. */
    SWAPPED,
    /** The last letter, then the first: where a table that is one short, or an offset that is one off, shows. */
    ENDS,
    /** The symbols that programs use as sentinels and separators, where the alphabet has them. */
    SENTINELS,
    /** Chosen by the seed, but with 0 before 1 before 2, so that a worst case for comparisons stays one. */
    RISING,
    /** Likewise, with 0 after 1 after 2. */
    FALLING;

    private static final String LIKELY_SENTINELS = "#$@^|*&%!~?.";

    String order(Alphabet alphabet, long seed) {
        String letters = alphabet.letters();
        Dice dice = new Dice(seed);
        return switch (this) {
            case PLAIN -> alphabet.familiarFirst();
            case SWAPPED -> {
                String plain = alphabet.familiarFirst();
                yield alphabet.ordered(plain.charAt(1 % plain.length()) + plain);
            }
            case ENDS -> alphabet.ordered("" + letters.charAt(letters.length() - 1) + letters.charAt(0));
            case SENTINELS -> {
                int first = dice.below(4);
                String sentinels = LIKELY_SENTINELS.charAt(first) + (dice.oneIn(2) ? "a" : "") + LIKELY_SENTINELS;
                yield alphabet.allows(sentinels.charAt(0)) ? alphabet.ordered(sentinels) : RISING.order(alphabet, seed);
            }
            case RISING, FALLING -> {
                int[] chosen = Arrays.copyOf(dice.permutation(letters.length()), Math.min(3, letters.length()));
                Arrays.sort(chosen);
                StringBuilder front = new StringBuilder();
                Arrays.stream(chosen).forEach(index -> front.append(letters.charAt(index)));
                yield alphabet.ordered((this == RISING ? front : front.reverse()).toString());
            }
        };
    }
}
