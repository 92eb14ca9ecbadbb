package stringent.shape.kind;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.form.TextForm;
import stringent.shape.generation.CaseMaker;
import stringent.shape.search.Shrinking;
import stringent.shape.search.Stock;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.word.Word;

/**
 * One named part of an input, and all that depends on its kind. Nothing else asks which kind a field is, so a new one is
 * a record that implements this, and a line in {@link Kinds}. A field keeps its values in a {@link Case} under its name.
 */
public interface Field {
    // What it is.

    String name();

    /** Refuses what it says about other fields, if that is wrong. */
    void checkReferences(References references);

    /** Its limits, as sentences for the problem's page. */
    List<String> constraints(InputLayout layout);

    /** Empty if it holds no letters. */
    default Optional<Contents> contents() {
        return Optional.empty();
    }

    /** Empty if it has no such number. */
    Optional<Range> range(Dimension dimension);

    /** For a dimension that has a {@link #range}. */
    int measure(Dimension dimension, Case values);

    default String nameOf(Dimension dimension) {
        return dimension == Dimension.VALUE ? name() : "the length of " + name();
    }

    /** What the number that it stands for says of another field. */
    default Optional<Quantity> announces() {
        return Optional.empty();
    }

    /** For each of its own quantities that has one, the quantity that it never exceeds. */
    default Map<Quantity, Quantity> bounds() {
        return Map.of();
    }

    /** Its one string or sequence as the input has it, if that is what it is. Queries point into this. */
    default Optional<Text> whole(Case values) {
        return Optional.empty();
    }

    /** What {@code in-all-cases} counts of it, in {@link #unit}s. */
    default long amount(Case values) {
        return Text.lettersOf(values.list(name()));
    }

    default Range amounts() {
        return contents().map(held -> new Range(held.fewest(), held.total())).orElse(new Range(0, 0));
    }

    default String unit() {
        return contents().map(held -> held.form().unit()).orElse("letter");
    }

    default boolean isCountedInLines() {
        return unit().equals("line");
    }

    /** Its part of {@link Input#size}. There must be only so many values of each size, but for their numbers. */
    default long size(Case values) {
        return 0;
    }

    default int leastSize() {
        return 0;
    }

    // Reading and writing. The ending is a space or a line break, and is the field's to read or write.

    void read(InputReader in, char ending) throws IOException, Refusal;

    /** Once the whole case has been read. */
    default void check(InputReader in) throws Refusal {
        for (Map.Entry<Quantity, Quantity> bound : bounds().entrySet()) {
            in.checkAtMost(bound.getKey(), bound.getValue());
        }
    }

    void write(Case values, InputWriter out, char ending) throws IOException;

    /** How it lies in what {@link #write} writes. */
    Footprint footprint();

    /** Adds the statements with which the exported validator reads it. */
    void export(ValidatorSource source, char ending);

    /** Whether it could begin with this text, which is meant to end the input. */
    boolean resembles(String text, List<Field> fields);

    /** Whether it is one plain text, which can be spelt otherwise where it would equal the line that ends the input. */
    default boolean canAvoidTerminator() {
        return false;
    }

    /** Its value in words, unless that follows from other fields. */
    Optional<String> describe(Case values);

    // Making tests, in the order of the steps of CaseMaker.

    /** Its texts in abstract letters, at the scale of the recipe. */
    default List<Word> draft(CaseMaker maker) {
        return List.of();
    }

    default long lettersWanted(CaseMaker maker) {
        return maker.drafts(name()).stream().mapToLong(Word::length).sum();
    }

    /** Adds its drafts to the case, in no more letters than the maker allows it. */
    default Case spelled(Case partial, CaseMaker maker) {
        return partial;
    }

    default Case cutToBounds(Case values, InputLayout layout) {
        return values;
    }

    /** Adds what depends on the texts, which are final by now. */
    default Case chosen(Case partial, CaseMaker maker) {
        return partial;
    }

    /** With its numbers brought within their bounds, after the texts have changed. */
    default Case clamped(Case values, InputLayout layout) {
        return values;
    }

    /** Adds the values that the stock holds for it, and whatever else it needs. It is asked more than once, and may lengthen its bounds. */
    default Case planted(Case partial, Stock stock) {
        return partial;
    }

    // Enumeration. Each method returns false as soon as what follows has.

    /**
     * Gives it each outline, with letters yet to be spelt, that exceeds its least size by no more than {@code spare}.
     * What follows is told how much of that is left.
     */
    default boolean forEachOutline(Case partial, int spare, BiPredicate<Case, Integer> then) {
        return then.test(partial, spare);
    }

    /** Gives it each choice of numbers that the outlines allow. */
    default boolean forEachChoice(Case partial, InputLayout layout, Predicate<Case> then) {
        return then.test(partial);
    }

    /** Whether that leaves no choice out, in any input up to this size. */
    default boolean isExhaustiveUpTo(int size, InputLayout layout) {
        return true;
    }

    /** Whether letters that it allows may yet make a value that it does not. */
    default boolean refusesSomeSpellings() {
        return contents().filter(held -> held.alphabet().allows(' ')).isPresent();
    }

    /** Of all its texts, each once. */
    default List<TextForm> forms() {
        return contents().map(Contents::form).stream().toList();
    }

    /** Of the text at this place among its own. */
    default TextForm formAt(int item) {
        return forms().get(item % forms().size());
    }

    // Shrinking.

    /** Offers the steps that take most away: whole items, and cuts that keep related texts alike. */
    default void shrinkCoarsely(Shrinking shrinking) {}

    /** Offers the steps within one text or one number. */
    default void shrinkFinely(Shrinking shrinking) {}

    /** Keeps pointing at the same letters of another field, which has just lost some. */
    default Case following(Shrinking.Cut cut, Case values, InputLayout layout) {
        return values;
    }
}
