package stringent.shape.generation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stringent.shape.form.Alphabet;
import stringent.shape.text.Letter;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Word;

/** Chooses the characters that stand for the abstract letters 0, 1, 2... of a {@link Word}. */
public enum Palette {
    /** a, b, c: what is easiest to read. */
    PLAIN,
    /** b, a, c: the commonest letter is not the least. */
    SWAPPED,
    /** The last letter, then the first: where a table that is one short, or an offset that is one off, shows. */
    ENDS,
    /** The symbols that programs use as sentinels and separators, where the alphabet has them; or letters that are easily confused. */
    SENTINELS,
    /** Chosen by the seed, but with 0 before 1 before 2, so that a worst case for comparisons stays one. */
    RISING,
    /** Likewise, with 0 after 1 after 2. */
    FALLING;

    private static final String LIKELY_SENTINELS = "#$@^|*&%!~?.";

    private static final int LARGEST_SHUFFLED = 128;

    /** Distances at which letters agree in their low byte, in their low 16 bits, or in one of two surrogates. */
    private static final List<Integer> ALIKE_AT = List.of(0x10000, 0x100, 0x400, 1, 0x20000);

    Text order(Alphabet alphabet, long seed, int generator) {
        Text letters = alphabet.repertoire();
        Text plain = alphabet.familiarFirst();
        Dice dice = new Dice(seed);
        return switch (this) {
            case PLAIN -> plain;
            case SWAPPED ->
                plain.length() == 1 ? plain : plain.with(0, plain.at(1)).with(1, plain.at(0));
            case ENDS -> alphabet.ordered(Text.of(letters.at(letters.length() - 1), letters.at(0)));
            case SENTINELS -> {
                int first = dice.below(4);
                String sentinels = LIKELY_SENTINELS.charAt(first) + (dice.oneIn(2) ? "a" : "") + LIKELY_SENTINELS;
                if (alphabet.isBeyondAscii() && !(alphabet.allows(sentinels.charAt(0)) && dice.oneIn(3))) {
                    yield alphabet.ordered(lookalikes(alphabet, dice));
                }
                if (alphabet.allows(sentinels.charAt(0))) {
                    yield alphabet.ordered(Text.of(sentinels));
                }
                yield generator > 1 && alphabet.allows('a') && alphabet.allows('A')
                        ? alphabet.ordered(Text.of("aABb"))
                        : RISING.order(alphabet, seed, generator);
            }
            case RISING, FALLING -> {
                int[] chosen = anyThree(letters.length(), dice);
                yield alphabet.ordered(
                        new Text(chosen.length, i -> letters.at(chosen[this == RISING ? i : chosen.length - 1 - i])));
            }
        };
    }

    /** Places in ascending order. Generator 1 shuffled them all, which only a small alphabet can afford. */
    private static int[] anyThree(int size, Dice dice) {
        IntStream shuffled = size <= LARGEST_SHUFFLED
                ? Arrays.stream(dice.permutation(size))
                : IntStream.generate(() -> dice.below(size)).distinct();
        return shuffled.limit(3).sorted().toArray();
    }

    /** Letters that a program takes for the same if it narrows them, drops a sign, or joins numbers into a string. */
    private static Text lookalikes(Alphabet alphabet, Dice dice) {
        Text letters = alphabet.repertoire();
        if (letters.isOfNumbers() && dice.oneIn(2)) {
            return (dice.oneIn(2) ? Text.of(1, 11, 111) : Text.of(200, -200, 0)).map(Letter::ofNumber);
        }
        int start = dice.below(ALIKE_AT.size());
        for (int i = 0; i < ALIKE_AT.size(); i++) {
            int distance = ALIKE_AT.get((start + i) % ALIKE_AT.size());
            int[] fit = letters.letters()
                    .filter(letter -> alphabet.isPlain(letter - distance))
                    .toArray();
            if (fit.length > 0) {
                // The highest are those that take two chars.
                int letter = fit[fit.length - 1 - dice.below(1 + fit.length / 2) % fit.length];
                return Text.of(letter, letter - distance, letter - 1);
            }
        }
        return Text.EMPTY;
    }
}
