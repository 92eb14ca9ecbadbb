package stringent.explain.weakness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stringent.hashing.HashConstants;
import stringent.hashing.WordPair;
import stringent.judge.Verdict;
import stringent.shape.Input;
import stringent.shape.InputSpace;

/** From a program's fixed hashes to a small input that it fails because of them. Counts bound it, and no clock. */
final class CollisionHunt {
    private static final int MOST_RUNS = 500;
    private static final int MOST_RUNS_TO_SHRINK = 60;
    private static final int MOST_OFFERS_TO_SHRINK = 2000;
    /** A program that takes this many steps on a short input builds some large table first, and gets a fifth of the runs. */
    private static final long HEAVY_STEPS = 3_000_000;

    private static final int HEAVY_SHARE = 5;
    /** A run that hangs takes as long as hundreds that do not. */
    private static final int MOST_TIME_OUTS = 2;

    private static final long MOST_LETTERS = 1_000_000;

    /** An input, and what it was made of. */
    record Lure(Input input, List<WatchedHash> hashes, WordPair words, WordStyle style, CollisionForm form) {
        List<HashConstants> constants() {
            return constantsOf(hashes);
        }

        Lure with(Input other) {
            return new Lure(other, hashes, words, style, form);
        }
    }

    private final FixedHashes fixed;
    private final InputSpace space;
    private final Spellings letters;
    private final Function<String, Verdict> program;
    private final WordStyle.Speller speller = new WordStyle.Speller();
    private final Set<String> tried = new HashSet<>();
    private final int share;
    private int runs;
    private int timeOuts;

    CollisionHunt(FixedHashes fixed, InputSpace space, Spellings letters, Function<String, Verdict> program) {
        this.fixed = fixed;
        this.space = space;
        this.letters = letters;
        this.program = program;
        this.share = fixed.steps() < HEAVY_STEPS ? 1 : HEAVY_SHARE;
    }

    Optional<Lure> find() {
        for (List<WatchedHash> hashes : suspects()) {
            for (WordStyle style : WordStyle.worthTrying(letters, fixed.lettersKeepTheirValues())) {
                Optional<Lure> taken = firstTaken(hashes, style, List.of(CollisionForm.values()));
                if (taken.isPresent()) {
                    return taken.map(this::withFewestHashes).map(this::shrunk);
                }
            }
        }
        return Optional.empty();
    }

    /** Words must collide under all the hashes that count, but each that does not makes them longer for nothing. */
    private List<List<WatchedHash>> suspects() {
        List<WatchedHash> all = fixed.hashes();
        List<WatchedHash> ofLetters =
                all.stream().filter(WatchedHash::addsLetters).toList();
        Stream<List<WatchedHash>> othersAlone =
                all.stream().filter(hash -> !hash.addsLetters()).map(List::of);
        return Stream.concat(Stream.of(ofLetters, all), othersAlone)
                .filter(hashes -> !hashes.isEmpty())
                .distinct()
                .toList();
    }

    private Optional<Lure> firstTaken(List<WatchedHash> hashes, WordStyle style, List<CollisionForm> forms) {
        if (isSpent()) {
            return Optional.empty();
        }
        List<Lure> lures = new ArrayList<>();
        speller.words(constantsOf(hashes), style).map(this::lengthened).ifPresent(words -> {
            for (CollisionForm form : forms) {
                form.around(words, letters)
                        .filter(motif -> motif.text(0).length() <= MOST_LETTERS)
                        .flatMap(motif -> space.holding(motif).stream())
                        .filter(input -> input.size() <= MOST_LETTERS)
                        .forEach(input -> lures.add(new Lure(input, hashes, words, style, form)));
            }
        });
        lures.sort(Comparator.comparingLong(lure -> lure.input().size()));
        for (Lure lure : lures) {
            if (!isSpent() && tried.add(lure.input().text()) && fails(lure.input()) && blamesTheHash(lure)) {
                return Optional.of(lure);
            }
        }
        return Optional.empty();
    }

    private WordPair lengthened(WordPair words) {
        String run = String.valueOf(letters.highest()).repeat(Math.max(0, fixed.leastLength() - words.length()) / 2);
        return new WordPair(run + words.first() + run, run + words.second() + run);
    }

    /** Only what the program's answer rests on is named. */
    private Lure withFewestHashes(Lure found) {
        Lure best = found;
        for (int i = found.hashes().size() - 1; i >= 0 && best.hashes().size() > 1; i--) {
            List<WatchedHash> fewer = new ArrayList<>(best.hashes());
            fewer.remove(found.hashes().get(i));
            best = firstTaken(fewer, best.style(), List.of(best.form())).orElse(best);
        }
        return best;
    }

    /** The words stay whole, since they are what is shown. */
    private Lure shrunk(Lure lure) {
        List<String> pieces = NearMisses.piecesIn(lure.input().text(), lure.words());
        int lastRun = runs + MOST_RUNS_TO_SHRINK / share;
        int[] offers = {0};
        Input smaller = space.shrink(
                lure.input(),
                input -> pieces.stream().allMatch(input.text()::contains) && fails(input),
                () -> runs >= lastRun || ++offers[0] > MOST_OFFERS_TO_SHRINK || timeOuts >= MOST_TIME_OUTS);
        boolean changed = !smaller.text().equals(lure.input().text());
        return changed && blamesTheHash(lure.with(smaller)) ? lure.with(smaller) : lure;
    }

    private boolean blamesTheHash(Lure lure) {
        List<Input> nearMisses = NearMisses.of(lure.input(), lure.words(), lure.constants(), letters);
        return !nearMisses.isEmpty()
                && nearMisses.stream().allMatch(input -> space.admits(input) && run(input) == Verdict.AC);
    }

    static boolean isFailure(Verdict verdict) {
        return verdict == Verdict.WA || verdict == Verdict.RTE;
    }

    private boolean fails(Input input) {
        return isFailure(run(input));
    }

    private Verdict run(Input input) {
        runs++;
        Verdict verdict = program.apply(input.text());
        timeOuts += verdict == Verdict.TLE ? 1 : 0;
        return verdict;
    }

    private boolean isSpent() {
        return runs >= MOST_RUNS / share || timeOuts >= MOST_TIME_OUTS;
    }

    private static List<HashConstants> constantsOf(List<WatchedHash> hashes) {
        return hashes.stream().map(WatchedHash::constants).toList();
    }
}
