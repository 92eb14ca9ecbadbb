package stringent.shape;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import stringent.shape.declaration.Field;
import stringent.shape.declaration.InputLayout;
import stringent.shape.search.Enumeration;
import stringent.shape.search.Planting;
import stringent.shape.search.Shrinker;
import stringent.shape.text.InputReader;

/** Moves among the valid inputs of a shape: down from a failing one, and up from the smallest. */
public final class InputSpace {
    private final InputLayout layout;

    public InputSpace(InputLayout layout) {
        this.layout = layout;
    }

    /** The size of the smallest valid input. */
    public int leastSize() {
        return layout.fewestLetters();
    }

    /**
     * Drops cases and list items, cuts strings alone and together, and simplifies letters, for as long as the input
     * still fails. Only valid inputs are offered to {@code fails}. Returns the best so far once it must stop.
     */
    public Input shrink(Input failing, Predicate<Input> fails, BooleanSupplier mustStop) {
        return new Shrinker(layout, failing, fails, mustStop).shrink();
    }

    public boolean admits(Input input) {
        return InputReader.admits(layout, input);
    }

    /** The valid inputs that hold a motif, in each way that the shape has room for; perhaps none. */
    public List<Input> holding(Motif motif) {
        return new Planting(layout).holding(motif);
    }

    /** An input of one repeated letter, with another at the end of its long texts, as near to this length as is valid. */
    public Optional<Input> repeating(char letter, char last, int length) {
        return new Planting(layout).repeating(letter, last, length);
    }

    /** In ascending order, the letters that the main string shares with every other that has two of them. */
    public String sharedLetters() {
        String shared = layout.lead().alphabet().letters();
        for (Field.Strings field : layout.strings()) {
            StringBuilder kept = new StringBuilder();
            shared.chars().filter(field.alphabet()::allows).forEach(kept::appendCodePoint);
            shared = kept.length() >= 2 ? kept.toString() : shared;
        }
        return shared;
    }

    /** These letters, with the wildcard and with enough of the plainest others to give each string {@code atLeast}. */
    public String lettersWith(String letters, int atLeast) {
        String wildcards = Enumeration.wildcardsOf(layout);
        StringBuilder chosen = new StringBuilder();
        letters.chars().filter(letter -> wildcards.indexOf(letter) < 0).forEach(chosen::appendCodePoint);
        for (Field.Strings field : layout.strings()) {
            String plain = field.alphabet().familiarFirst();
            for (int i = 0;
                    i < plain.length()
                            && chosen.chars().filter(field.alphabet()::allows).count() < atLeast;
                    i++) {
                if (chosen.indexOf(plain.substring(i, i + 1)) < 0 && wildcards.indexOf(plain.charAt(i)) < 0) {
                    chosen.append(plain.charAt(i));
                }
            }
        }
        StringBuilder sorted = new StringBuilder();
        chosen.chars().sorted().forEach(sorted::appendCodePoint);
        return sorted + wildcards;
    }

    /** Shows the visitor each valid input of this size over these letters, until it returns false. Says if it never did. */
    public boolean forEach(int size, String letters, Predicate<Input> visitor) {
        return new Enumeration(layout, letters, false, visitor).visit(size);
    }

    /** Like {@link #forEach}, with one input for all that differ only in the names of their letters. */
    public boolean forEachUpToRenaming(int size, String letters, Predicate<Input> visitor) {
        return new Enumeration(layout, letters, true, visitor).visit(size);
    }

    /** Whether {@link #forEach} leaves nothing out at any size up to this one. It does for long inputs and wide numbers. */
    public boolean isExhaustiveUpTo(long size) {
        return size <= Enumeration.LARGEST_SIZE
                && layout.parameters().stream().allMatch(parameter -> {
                    long most = parameter.range().max();
                    most = parameter.atMostLengthOf() == null ? most : Math.min(most, size);
                    return most - parameter.range().min() < Enumeration.MOST_VALUES;
                });
    }
}
