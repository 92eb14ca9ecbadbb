package stringent.explain.counterexample;

import java.util.function.Predicate;
import stringent.explain.Budget;
import stringent.shape.Input;
import stringent.shape.InputSpace;
import stringent.shape.text.Text;

/** From one failing input to the smallest that can be found: shrinks it, then tries all that are smaller still. */
final class Minimiser {
    /** The very smallest inputs are tried before shrinking: many faults show there, and each hang is slow to see. */
    private static final int FIRST_LOOK = 60;

    /** Up to this size a smaller input is likely to be within reach, and is sought for as long as the budget lasts. */
    private static final int WITHIN_REACH = 16;

    /** Beyond it, the student should not wait for a search that the small tests have shown to be hopeless. */
    private static final int LOOK_WHEN_HOPELESS = 300;

    /** More inputs than this cannot be run within the budget. */
    private static final int MOST_TO_CLEAR = 20_000;

    private static final int MOST_FOR_THIRD_LETTER = 400;

    /**
     * @param clearedLetters those over which every smaller input has passed; empty if that is not known
     */
    record Result(Input input, Text clearedLetters) {}

    private final InputSpace space;
    private final InputProbe probe;
    private final Predicate<Input> fails;
    private final Budget budget;
    private Input best;
    private int runsLeft;

    Minimiser(InputSpace space, InputProbe probe, Predicate<Input> fails, Budget budget, Input failing) {
        this.space = space;
        this.probe = probe;
        this.fails = fails;
        this.budget = budget;
        this.best = failing;
    }

    Result minimise() {
        search(space.lettersWith(Text.EMPTY, 2), FIRST_LOOK, true);
        best = space.shrink(best, fails, budget::isSpent);
        Text letters = space.lettersWith(best.letters(), 2);
        int mostRuns = best.size() <= WITHIN_REACH ? MOST_TO_CLEAR : LOOK_WHEN_HOPELESS;
        // One input of each pattern comes first, as that finds most faults sooner.
        if (!search(letters, mostRuns, true) || !clear(letters, MOST_TO_CLEAR)) {
            return new Result(best, Text.EMPTY);
        }
        Text more = space.lettersWith(letters, 3);
        Text cleared = !more.equals(letters) && clear(more, MOST_FOR_THIRD_LETTER) ? more : letters;
        return new Result(best, cleared);
    }

    /** Whether every smaller input has passed, in every spelling: a program may treat ba otherwise than ab. */
    private boolean clear(Text letters, int mostRuns) {
        return space.isExhaustiveUpTo(best.size() - 1)
                && countSmaller(letters, mostRuns) <= mostRuns
                && search(letters, mostRuns, false);
    }

    /** Tries smaller inputs by ascending size; the first to fail becomes the best. False if it had to stop early. */
    private boolean search(Text letters, int mostRuns, boolean upToRenaming) {
        runsLeft = mostRuns;
        for (int size = space.leastSize(); size < Math.min(best.size(), InputProbe.TINY + 1); size++) {
            boolean allPassed = upToRenaming
                    ? space.forEachUpToRenaming(size, letters, this::passes)
                    : space.forEach(size, letters, this::passes);
            if (!allPassed) {
                return best.size() == size;
            }
        }
        return true;
    }

    private boolean passes(Input input) {
        if (!probe.hasTried(input) && (runsLeft-- <= 0 || budget.isSpent())) {
            return false;
        }
        if (probe.fails(input)) {
            best = input;
            return false;
        }
        return true;
    }

    /** Stops counting just past {@code most}. */
    private int countSmaller(Text letters, int most) {
        int[] count = {0};
        for (int size = space.leastSize(); size < best.size() && count[0] <= most; size++) {
            space.forEach(size, letters, input -> ++count[0] <= most);
        }
        return count[0];
    }
}
