package stringent.shape.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import stringent.shape.Input;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.form.Alphabet;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Field;
import stringent.shape.text.Case;
import stringent.shape.text.InputReader;
import stringent.shape.text.Text;

/**
 * Visits every input of one size over some letters: first every outline, which shares the size out among cases and
 * fields, then every choice of numbers, then every spelling. Every step returns false as soon as the visitor has had
 * enough. The order is part of a generator, since the small tests begin with it.
 */
public final class Enumeration {
    /** Beyond this size there are too many inputs to try, and the recursion would grow deep. */
    public static final int LARGEST_SIZE = 64;

    /** A number with more values than this is tried only at its lowest ones. */
    public static final int MOST_VALUES = 64;

    /** Repeats and misplaced spaces show only in a spelling. After so many in a row, the enumeration gives up. */
    private static final int MOST_INVALID = 5_000;

    private final InputLayout layout;
    private final Text letters;
    private final Text extras;
    private final boolean upToRenaming;
    private final Predicate<Input> visitor;
    private long outlinesSpelt;
    private int invalid;
    private boolean stopped;

    public Enumeration(InputLayout layout, Text letters, boolean upToRenaming, Predicate<Input> visitor) {
        this.layout = layout;
        this.extras = extrasOf(layout);
        this.letters = letters;
        // Letters can change names only if every text may hold all of them.
        this.upToRenaming = upToRenaming
                && layout.alphabets().stream()
                        .allMatch(alphabet ->
                                letters.letters().allMatch(letter -> alphabet.allows(letter) || letter == ' '));
        this.visitor = visitor;
    }

    public static Text extrasOf(InputLayout layout) {
        return Text.of(layout.alphabets().stream()
                .flatMapToInt(alphabet -> alphabet.extras().letters())
                .distinct()
                .toArray());
    }

    /** A text whose letters are yet to be chosen. */
    public static Text blank(int length) {
        return Text.repeat(0, length);
    }

    public static boolean forEachValue(Range range, IntPredicate then) {
        return range.values().limit(MOST_VALUES).allMatch(then);
    }

    public static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    public boolean visit(int size) {
        stopped = false;
        boolean canBeSpelt = layout.alphabets().stream()
                .allMatch(alphabet -> letters.letters().anyMatch(alphabet::allows));
        return !canBeSpelt || size > LARGEST_SIZE || cases(List.of(), size);
    }

    private boolean cases(List<Case> done, int left) {
        Range count = layout.cases().count();
        if (left == 0) {
            return done.size() < count.min() || !layout.keepsTotals(done) || spell(done);
        }
        int owed = Math.max(1, count.min() - done.size()) * layout.leastSizeOfCase();
        Predicate<Case> then = made -> cases(plus(done, made), left - (int) layout.sizeOf(made));
        return done.size() == count.max() || left < owed || outline(0, Case.EMPTY, left - owed, then);
    }

    private boolean outline(int index, Case partial, int spare, Predicate<Case> then) {
        if (index < layout.fields().size()) {
            return layout.fields()
                    .get(index)
                    .forEachOutline(partial, spare, (more, left) -> outline(index + 1, more, left, then));
        }
        if (layout.fields().stream()
                .anyMatch(field -> field.size(field.cutToBounds(partial, layout)) < field.size(partial))) {
            return true;
        }
        // Numbers have no size, so if one choice leads to no input, neither does any other.
        choose(0, partial, made -> {
            long before = outlinesSpelt;
            stopped = !then.test(made);
            return !stopped && outlinesSpelt > before;
        });
        return !stopped;
    }

    private boolean choose(int index, Case partial, Predicate<Case> then) {
        return index == layout.fields().size()
                ? then.test(partial)
                : layout.fields().get(index).forEachChoice(partial, layout, more -> choose(index + 1, more, then));
    }

    private boolean spell(List<Case> blank) {
        outlinesSpelt++;
        List<Alphabet> alphabets = new ArrayList<>();
        for (Case one : blank) {
            for (Field field : layout.fields()) {
                List<Text> texts = one.list(field.name());
                for (int item = 0; item < texts.size(); item++) {
                    alphabets.addAll(Collections.nCopies(
                            texts.get(item).length(), field.formAt(item).alphabet()));
                }
            }
        }
        return spell(blank, alphabets, new int[alphabets.size()], 0, 0);
    }

    /** Up to renaming, a letter may be used only after all the letters before it have been. */
    private boolean spell(List<Case> blank, List<Alphabet> alphabets, int[] spelt, int length, int lettersUsed) {
        if (spellsTerminator(blank, Text.of(spelt).first(length))) {
            return true;
        }
        if (length == spelt.length) {
            return offer(fill(blank, Text.of(spelt)));
        }
        int rank = 0;
        for (int i = 0; i < letters.length(); i++) {
            int letter = letters.at(i);
            boolean isExtra = extras.indexOf(letter) >= 0;
            rank += isExtra ? 0 : 1;
            if ((isExtra || !upToRenaming || rank <= lettersUsed + 1)
                    && alphabets.get(length).allows(letter)) {
                spelt[length] = letter;
                if (!spell(blank, alphabets, spelt, length + 1, Math.max(lettersUsed, isExtra ? 0 : rank))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean offer(List<Case> cases) {
        if (layout.fields().stream().anyMatch(Field::refusesSomeSpellings) && !InputReader.admits(layout, cases)) {
            return ++invalid < MOST_INVALID;
        }
        invalid = 0;
        return visitor.test(new Input(layout, cases));
    }

    /** Whether the letters so far end with the whole first line of a case, and that line would end the input. */
    private boolean spellsTerminator(List<Case> blank, Text spelt) {
        Field first = layout.fieldAvoidingTerminator().orElse(null);
        if (first == null) {
            return false;
        }
        int start = 0;
        for (Case one : blank) {
            int end = start + one.text(first.name()).length();
            if (end == spelt.length() && layout.cases().isTerminator(spelt.slice(start, end))) {
                return true;
            }
            start += (int) one.letters();
        }
        return false;
    }

    private List<Case> fill(List<Case> blank, Text spelt) {
        List<Case> filled = new ArrayList<>();
        int at = 0;
        for (Case one : blank) {
            Case made = one;
            for (Contents field : layout.contents()) {
                List<Text> items = new ArrayList<>();
                for (Text item : one.list(field.name())) {
                    items.add(spelt.slice(at, at + item.length()).stored());
                    at += item.length();
                }
                made = made.with(field.name(), items);
            }
            filled.add(made);
        }
        return filled;
    }
}
