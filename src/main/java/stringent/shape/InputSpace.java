package stringent.shape;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import stringent.shape.declaration.InputLayout;
import stringent.shape.form.Alphabet;
import stringent.shape.kind.Contents;
import stringent.shape.search.Enumeration;
import stringent.shape.search.Planting;
import stringent.shape.search.Shrinker;
import stringent.shape.text.InputReader;
import stringent.shape.text.Text;

/** Moves among the valid inputs of a shape: down from a failing one, and up from the smallest. */
public final class InputSpace {
    private static final int MOST_SHARED = 100;

    private final InputLayout layout;

    public InputSpace(InputLayout layout) {
        this.layout = layout;
    }

    /** The size of the smallest valid input. */
    public int leastSize() {
        return layout.leastSize();
    }

    /**
     * Drops cases, items and rows, cuts strings alone and together, and simplifies letters, for as long as the input
     * still fails. Only valid inputs are offered to {@code fails}. Returns the best so far once it must stop.
     */
    public Input shrink(Input failing, Predicate<Input> fails, BooleanSupplier mustStop) {
        return new Shrinker(layout, failing, fails, mustStop).shrink();
    }

    public boolean admits(Input input) {
        return InputReader.admits(layout, input.cases());
    }

    /** The valid inputs that hold a motif, in each way that the shape has room for; perhaps none. */
    public List<Input> holding(Motif motif) {
        return new Planting(layout).holding(motif);
    }

    /** An input of one repeated letter, with another at the end of its long texts, as near to this length as is valid. */
    public Optional<Input> repeating(char letter, char last, int length) {
        return new Planting(layout).repeating(letter, last, length);
    }

    /** In ascending order, letters of one {@code char} that the main string shares with every other that has two of them. */
    public String sharedLetters() {
        int[] shared = layout.lead()
                .alphabet()
                .repertoire()
                .letters()
                .filter(Character::isBmpCodePoint)
                .limit(MOST_SHARED)
                .toArray();
        for (Contents field : layout.contents()) {
            int[] kept = Arrays.stream(shared).filter(field.alphabet()::allows).toArray();
            shared = kept.length >= 2 ? kept : shared;
        }
        return Text.of(shared).toString();
    }

    /** These letters, with enough of the plainest others to give each text {@code atLeast}, and then the {@link Alphabet#extras}. */
    public Text lettersWith(Text letters, int atLeast) {
        Text extras = Enumeration.extrasOf(layout);
        Set<Integer> chosen = new TreeSet<>();
        letters.letters().filter(letter -> extras.indexOf(letter) < 0).forEach(chosen::add);
        for (Alphabet alphabet : layout.alphabets()) {
            Text plain = alphabet.familiarFirst();
            for (int i = 0;
                    i < plain.length()
                            && chosen.stream().filter(alphabet::allows).count() < atLeast;
                    i++) {
                if (extras.indexOf(plain.at(i)) < 0) {
                    chosen.add(plain.at(i));
                }
            }
        }
        return Text.of(chosen.stream().mapToInt(Integer::intValue).toArray()).plus(extras);
    }

    /** Shows the visitor each valid input of this size over these letters, until it returns false. Says if it never did. */
    public boolean forEach(int size, Text letters, Predicate<Input> visitor) {
        return new Enumeration(layout, letters, false, visitor).visit(size);
    }

    /** Like {@link #forEach}, with one input for all that differ only in the names of their letters. */
    public boolean forEachUpToRenaming(int size, Text letters, Predicate<Input> visitor) {
        return new Enumeration(layout, letters, true, visitor).visit(size);
    }

    /** Whether {@link #forEach} leaves nothing out at any size up to this one. It does for long inputs and wide numbers. */
    public boolean isExhaustiveUpTo(long size) {
        return size <= Enumeration.LARGEST_SIZE
                && layout.fields().stream().allMatch(field -> field.isExhaustiveUpTo((int) size, layout));
    }
}
