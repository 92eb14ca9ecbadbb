package stringent.shape.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import stringent.shape.Input;
import stringent.shape.declaration.Alphabet;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Range;
import stringent.shape.text.Case;

/**
 * Visits every input of one size over some letters: first every way to share the size out among cases, lists and
 * strings, then every way to spell each. Every step returns false as soon as the visitor has had enough. Only the visitor
 * can stop it, so no step may begin what cannot become a valid input.
 */
public final class Enumeration {
    /** Beyond this size there are too many inputs to try, and the recursion would grow deep. */
    public static final int LARGEST_SIZE = 64;

    /** A parameter with more values than this is tried only at its lowest ones. */
    public static final int MOST_VALUES = 64;

    private final InputLayout layout;
    private final String letters;
    private final String wildcards;
    private final boolean upToRenaming;
    private final Predicate<Input> visitor;

    public Enumeration(InputLayout layout, String letters, boolean upToRenaming, Predicate<Input> visitor) {
        this.layout = layout;
        this.wildcards = wildcardsOf(layout);
        this.letters = letters;
        // Letters can change names only if every string may hold all of them.
        this.upToRenaming = upToRenaming
                && layout.strings().stream().allMatch(field -> letters.chars().allMatch(field.alphabet()::allows));
        this.visitor = visitor;
    }

    public static String wildcardsOf(InputLayout layout) {
        return layout.strings().stream()
                .map(field -> field.alphabet().wildcard())
                .distinct()
                .reduce("", String::concat);
    }

    public boolean visit(int size) {
        boolean canBeSpelt =
                layout.strings().stream().allMatch(field -> letters.chars().anyMatch(field.alphabet()::allows));
        return !canBeSpelt || size > Math.min(LARGEST_SIZE, layout.cases().total()) || cases(List.of(), size);
    }

    private boolean cases(List<Case> done, int left) {
        Range count = layout.cases().count();
        if (left == 0) {
            return done.size() < count.min() || spell(done, alphabetsOf(done), new StringBuilder(), 0);
        }
        int owed = Math.max(1, count.min() - done.size()) * layout.fewestLettersInCase();
        Predicate<Case> then = made -> cases(plus(done, made), left - (int) made.letters());
        return done.size() == count.max() || left < owed || field(0, Case.EMPTY, List.of(), left - owed, then);
    }

    /**
     * Chooses lengths for the field at {@code index} and those after it; strings are blank until they are spelt.
     *
     * @param spare the letters that are left once everything still to come has its fewest
     */
    private boolean field(int index, Case partial, List<CharSequence> items, int spare, Predicate<Case> then) {
        if (index == layout.strings().size()) {
            return !keepsBounds(partial) || parameters(0, partial, then);
        }
        Field.Strings field = layout.strings().get(index);
        boolean isOwed = items.size() < field.count().min();
        if (!isOwed && !field(index + 1, partial.with(field.name(), items), List.of(), spare, then)) {
            return false;
        }
        int room = spare + (isOwed ? field.length().min() : 0);
        int longest = items.size() < field.count().max()
                ? Math.min(room, field.length().max())
                : 0;
        for (int length = longest; length >= field.length().min(); length--) {
            if (!field(index, partial, plus(items, " ".repeat(length)), room - length, then)) {
                return false;
            }
        }
        return true;
    }

    private boolean keepsBounds(Case blank) {
        for (Field.Strings field : layout.strings()) {
            String bound = field.noLongerThan();
            int most = bound == null ? field.total() : blank.string(bound).length();
            if (Case.lettersOf(blank.list(field.name())) > most) {
                return false;
            }
        }
        return true;
    }

    private boolean parameters(int index, Case partial, Predicate<Case> then) {
        List<Field.Parameter> parameters = layout.parameters();
        if (index == parameters.size()) {
            return then.test(partial);
        }
        Range range = partial.rangeOf(parameters.get(index));
        for (int value = range.min(); value <= range.max() && value - range.min() < MOST_VALUES; value++) {
            if (!parameters(index + 1, partial.with(parameters.get(index).name(), value), then)) {
                return false;
            }
        }
        return true;
    }

    /** For each letter of the input, the alphabet that it must come from. */
    private List<Alphabet> alphabetsOf(List<Case> blank) {
        List<Alphabet> alphabets = new ArrayList<>();
        for (Case one : blank) {
            for (Field.Strings field : layout.strings()) {
                alphabets.addAll(Collections.nCopies((int) Case.lettersOf(one.list(field.name())), field.alphabet()));
            }
        }
        return alphabets;
    }

    /** Up to renaming, a letter may be used only after all the letters before it have been. */
    private boolean spell(List<Case> blank, List<Alphabet> alphabets, StringBuilder spelt, int lettersUsed) {
        if (spellsTerminator(blank, spelt)) {
            return true;
        }
        if (spelt.length() == alphabets.size()) {
            return visitor.test(new Input(layout, fill(blank, spelt)));
        }
        int rank = 0;
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            boolean isWildcard = wildcards.indexOf(letter) >= 0;
            rank += isWildcard ? 0 : 1;
            boolean isNext = isWildcard || !upToRenaming || rank <= lettersUsed + 1;
            if (isNext && alphabets.get(spelt.length()).allows(letter)) {
                if (!spell(blank, alphabets, spelt.append(letter), Math.max(lettersUsed, isWildcard ? 0 : rank))) {
                    return false;
                }
                spelt.setLength(spelt.length() - 1);
            }
        }
        return true;
    }

    /** Whether the letters so far end with the whole first line of a case, and that line would end the input. */
    private boolean spellsTerminator(List<Case> blank, StringBuilder spelt) {
        String terminator = layout.cases().terminator();
        Field.Strings first = layout.strings().get(0);
        if (terminator.isEmpty() || !layout.lines().get(0).equals(List.of(first))) {
            return false;
        }
        int start = 0;
        for (Case one : blank) {
            if (start + one.string(first.name()).length() == spelt.length()) {
                return spelt.substring(start).equals(terminator);
            }
            start += (int) one.letters();
        }
        return false;
    }

    private List<Case> fill(List<Case> blank, StringBuilder spelt) {
        List<Case> filled = new ArrayList<>();
        int at = 0;
        for (Case one : blank) {
            Case made = one;
            for (Field.Strings field : layout.strings()) {
                List<CharSequence> items = new ArrayList<>();
                for (CharSequence item : one.list(field.name())) {
                    items.add(spelt.substring(at, at + item.length()));
                    at += item.length();
                }
                made = made.with(field.name(), items);
            }
            filled.add(made);
        }
        return filled;
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
