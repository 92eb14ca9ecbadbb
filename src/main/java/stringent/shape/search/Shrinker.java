package stringent.shape.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stringent.shape.Input;
import stringent.shape.declaration.InputLayout;
import stringent.shape.form.Alphabet;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.text.Case;
import stringent.shape.text.InputReader;
import stringent.shape.text.Letter;
import stringent.shape.text.Text;

/**
 * Makes a failing input smaller and plainer, one step at a time, keeping each step after which it still fails. The steps
 * across cases are here, and each kind of field has its own. Every step lowers the size, a letter or a number, so it ends.
 */
public final class Shrinker {
    /** Of a large alphabet, only so many letters are offered a plainer name. */
    private static final int MOST_RENAMED = 100;

    /** Steps that undo each other, which two alphabets with different orders allow, end here. */
    private static final int MOST_ROUNDS = 50;

    private final InputLayout layout;
    private final Predicate<Input> fails;
    private final Cuts cuts;
    private List<Case> best;
    private int steps;

    public Shrinker(InputLayout layout, Input failing, Predicate<Input> fails, BooleanSupplier mustStop) {
        this.layout = layout;
        this.fails = fails;
        this.cuts = new Cuts(mustStop);
        this.best =
                failing.cases().stream().map(one -> one.mapTexts(text -> text)).toList();
    }

    public Input shrink() {
        for (int round = 0, before = -1; steps > before && round < MOST_ROUNDS && !mustStop(); round++) {
            before = steps;
            cuts.dropRuns(() -> best.size(), (start, count) -> attempt(Shrinking.without(best, start, count)));
            cutAcrossCases();
            Alphabet alphabet = layout.lead().alphabet();
            nameInOrderOfAppearance(alphabet);
            renameLetters(alphabet);
            for (int index = 0; index < best.size() && !mustStop(); index++) {
                Shrinking shrinking = new Shrinking(this, layout, index);
                layout.fields().forEach(field -> field.shrinkCoarsely(shrinking));
                layout.fields().forEach(field -> field.shrinkFinely(shrinking));
            }
        }
        return new Input(layout, best);
    }

    /** A word that cases share must stay the same word in all of them. */
    private void cutAcrossCases() {
        for (Contents field : layout.contents()) {
            String name = field.name();
            cuts.tryPieces(
                    () -> best.size() < 2 || field.makeup() != Makeup.SINGLE
                            ? 0
                            : best.stream()
                                    .mapToInt(one -> one.text(name).length())
                                    .max()
                                    .orElse(0),
                    (start, count) -> attempt(best.stream()
                            .map(one -> one.mapTexts(
                                    name,
                                    text -> start > 0 || count < text.length() ? text.without(start, count) : text))
                            .map(layout::fitted)
                            .toList()));
        }
    }

    /** Calls the first letter a, the next new one b, and so on. */
    private void nameInOrderOfAppearance(Alphabet alphabet) {
        Text order = alphabet.familiarFirst();
        Map<Integer, Integer> names = new HashMap<>();
        best.stream()
                .flatMap(one -> layout.contents().stream().flatMap(field -> one.list(field.name()).stream()))
                .flatMapToInt(Text::letters)
                .filter(alphabet::isPlain)
                .map(alphabet::small)
                .distinct()
                .limit(order.length())
                .forEach(letter -> names.put(letter, order.at(names.size())));
        rename(alphabet, letter -> names.getOrDefault(letter, letter));
    }

    /** Replaces a letter everywhere by a plainer one: one already in use, or else the first that is free. */
    private void renameLetters(Alphabet alphabet) {
        Text order = alphabet.familiarFirst();
        if (alphabet.mixesCase()) {
            attempt(mapped(alphabet::small));
        }
        Text used = used(alphabet);
        if (used.length() > 2
                && attempt(mapped(letter -> Letter.isNumber(letter) == order.isOfNumbers() ? order.at(0) : letter))) {
            return;
        }
        for (int letter : used.first(MOST_RENAMED).letters().toArray()) {
            int own = order.indexOf(letter) < 0 ? order.length() : order.indexOf(letter);
            for (int rank = 0; used.indexOf(letter) >= 0 && rank < own; rank++) {
                int plainer = order.at(rank);
                boolean isFree = used.indexOf(plainer) < 0;
                if ((isFree || rank < 2) && rename(alphabet, each -> each == letter ? plainer : each)) {
                    used = used(alphabet);
                } else if (isFree && rank >= 2) {
                    break;
                }
            }
        }
    }

    /** Plainest first. */
    private Text used(Alphabet alphabet) {
        Text all = new Input(layout, best).letters().map(alphabet::small);
        Set<Integer> used = all.letters().boxed().collect(Collectors.toSet());
        return Text.of(IntStream.concat(alphabet.familiarFirst().letters(), all.letters())
                .filter(letter -> used.contains(letter) && alphabet.isPlain(letter))
                .distinct()
                .toArray());
    }

    /** Where the case is mixed, a capital is renamed with its small letter. */
    private boolean rename(Alphabet alphabet, IntUnaryOperator name) {
        return attempt(mapped(letter -> alphabet.small(letter) == letter
                ? name.applyAsInt(letter)
                : alphabet.inOtherCase(name.applyAsInt(alphabet.small(letter)))));
    }

    private List<Case> mapped(IntUnaryOperator change) {
        return best.stream().map(one -> one.mapTexts(text -> text.map(change))).toList();
    }

    Case caseAt(int index) {
        return best.get(index);
    }

    Cuts cuts() {
        return cuts;
    }

    boolean attempt(int index, Case changed) {
        List<Case> cases = new ArrayList<>(best);
        cases.set(index, changed);
        return attempt(cases);
    }

    private boolean attempt(List<Case> cases) {
        if (mustStop()
                || cases.equals(best)
                || !InputReader.admits(layout, cases)
                || !fails.test(new Input(layout, cases))) {
            return false;
        }
        best = cases;
        steps++;
        return true;
    }

    private boolean mustStop() {
        return cuts.mustStop().getAsBoolean();
    }
}
