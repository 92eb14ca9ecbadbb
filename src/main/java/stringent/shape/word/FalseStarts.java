package stringent.shape.word;

import java.util.ArrayList;
import java.util.List;

/**
 * Texts in which a pattern starts inside a match that is about to fail. A search finds it only if one particular entry
 * of its table, and every step of falling back from there, is right; in other texts a lost step is soon made up.
 */
public final class FalseStarts {
    private static final int LONGEST_FALSE_START = 64;

    private FalseStarts() {}

    /** Some letters of the pattern, and then all of it. */
    public static Word before(Word pattern, Dice dice) {
        List<Integer> plain = new ArrayList<>();
        List<Integer> tricky = new ArrayList<>();
        int earlierShift = 1;
        for (int matched = 2; matched < Math.min(pattern.length(), LONGEST_FALSE_START); matched++) {
            int leastShift = nextPeriod(pattern, matched, 0);
            for (int shift = leastShift; shift < matched; shift = nextPeriod(pattern, matched, shift)) {
                if (pattern.at(matched) != pattern.at(matched - shift)) {
                    boolean searchFallsFurther = shift > leastShift;
                    boolean tableFellBack = leastShift > earlierShift && matched > earlierShift + 1;
                    (searchFallsFurther || tableFellBack ? tricky : plain).add(shift);
                }
            }
            earlierShift = leastShift;
        }
        List<Integer> shifts = tricky.isEmpty() ? plain : tricky;
        return pattern.slice(0, shifts.isEmpty() ? 0 : dice.pick(shifts)).followedBy(pattern);
    }

    /** The least period above {@code after} of the word's first {@code length} letters. */
    private static int nextPeriod(Word word, int length, int after) {
        int period = after + 1;
        int agreed = 0;
        while (period + agreed < length) {
            if (word.at(agreed) == word.at(period + agreed)) {
                agreed++;
            } else {
                period++;
                agreed = 0;
            }
        }
        return period;
    }
}
