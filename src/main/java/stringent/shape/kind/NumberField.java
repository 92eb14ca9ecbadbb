package stringent.shape.kind;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.generation.CaseMaker;
import stringent.shape.search.Enumeration;
import stringent.shape.search.Shrinking;
import stringent.shape.search.Stock;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;

/** A number that is free within its range, and perhaps bounded by the length of a string or the count of a list. */
public record NumberField(
        String name, Range range, @Nullable Quantity atMost) implements Field {
    static final List<String> KEYS = List.of("number", "at-most-length-of", "at-most-count-of");

    static Field parse(FieldDeclaration field) {
        if (field.has("at-most-count-of")) {
            field.refuse("a number that a count bounds", List.of("at-most-length-of"));
        }
        Optional<Quantity> atMost = Optional.ofNullable(field.text("at-most-length-of"))
                .map(Quantity::lengthOf)
                .or(() -> Optional.ofNullable(field.text("at-most-count-of")).map(Quantity::countOf));
        return new NumberField(field.name(), Numbers.range(field.get("number"), Numbers.VALUES), atMost.orElse(null));
    }

    @Override
    public void checkReferences(References references) {
        references
                .target(
                        "at-most-length-of",
                        "a single string",
                        field -> field.range(Dimension.LENGTH).isPresent())
                .ifPresent(bound -> references.checkBound("at-most-length-of", bound, Dimension.LENGTH, range.min()));
        references
                .target("at-most-count-of", "a list", ListField.class::isInstance)
                .ifPresent(bound -> references.checkBound("at-most-count-of", bound, Dimension.COUNT, range.min()));
    }

    @Override
    public List<String> constraints(InputLayout layout) {
        return List.of(
                atMost == null
                        ? "%s is a whole number, %s.".formatted(name, range.inWords())
                        : "%s is a whole number, %s, and at most %s."
                                .formatted(name, range.inWords(), layout.nameOf(atMost)));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return Optional.of(range).filter(values -> dimension == Dimension.VALUE);
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        return values.numbers(name).at(0);
    }

    @Override
    public Map<Quantity, Quantity> bounds() {
        return atMost == null ? Map.of() : Map.of(Quantity.valueOf(name), atMost);
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        Place place = in.cursor().place();
        int value = in.cursor().number(name, range);
        in.report(Quantity.valueOf(name), value, place);
        in.keep(values -> with(values, value));
        in.cursor().expect(ending);
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        out.append(Integer.toString(valueIn(values)) + ending);
    }

    @Override
    public Footprint footprint() {
        return Footprint.NUMBER;
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        source.give(
                Quantity.valueOf(name),
                "number(%s, %s)".formatted(ValidatorSource.quoted(ending), ValidatorSource.bounds(range)));
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return range.containsWritten(text);
    }

    @Override
    public Optional<String> describe(Case values) {
        return Optional.of(Integer.toString(valueIn(values)));
    }

    @Override
    public Case chosen(Case partial, CaseMaker maker) {
        return with(partial, maker.choose(rangeIn(partial, maker.layout())));
    }

    @Override
    public Case clamped(Case values, InputLayout layout) {
        return with(values, rangeIn(values, layout).clamp(valueIn(values)));
    }

    @Override
    public Case planted(Case partial, Stock stock) {
        boolean isBoundThere = atMost == null || partial.has(atMost.field());
        return with(partial, (isBoundThere ? rangeIn(partial, stock.layout()) : range).clamp(stock.number()));
    }

    @Override
    public boolean forEachChoice(Case partial, InputLayout layout, Predicate<Case> then) {
        return Enumeration.forEachValue(rangeIn(partial, layout), value -> then.test(with(partial, value)));
    }

    @Override
    public boolean isExhaustiveUpTo(int size, InputLayout layout) {
        long most = atMost == null
                ? range.max()
                : range.clamp((long) size + layout.range(atMost).min() - 1);
        return most - range.min() < Enumeration.MOST_VALUES;
    }

    @Override
    public void shrinkFinely(Shrinking shrinking) {
        shrinking.lower(this::valueIn, range.clamp(0), this::with);
    }

    private int valueIn(Case values) {
        return measure(Dimension.VALUE, values);
    }

    private Case with(Case values, int value) {
        return values.withNumbers(name, Text.of(value));
    }

    private Range rangeIn(Case values, InputLayout layout) {
        return atMost == null ? range : new Range(range.min(), range.clamp(layout.measure(atMost, values)));
    }
}
