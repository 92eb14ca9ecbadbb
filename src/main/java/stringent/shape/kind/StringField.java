package stringent.shape.kind;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.form.TextForm;
import stringent.shape.form.TextForms;
import stringent.shape.generation.CaseMaker;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.search.Enumeration;
import stringent.shape.search.Shrinking;
import stringent.shape.search.Stock;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Place;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.Description;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.text.TextReader;
import stringent.shape.word.Word;

/**
 * One string, or one sequence of numbers.
 *
 * @param like the field from which generated tests derive this one
 */
public record StringField(
        String name,
        TextForm form,
        @Nullable String like,
        @Nullable String noLongerThan) implements Field {
    static final List<String> KEYS = Stream.concat(
                    TextForms.KEYS.stream(), Stream.of("like", "no-longer-than", "in-all-cases"))
            .toList();

    static Field parse(FieldDeclaration field) {
        TextForm form = TextForms.parse(field, TextForms.length(field, Optional.empty()));
        field.checkPlaceOf(form);
        return new StringField(field.name(), form, field.text("like"), field.text("no-longer-than"));
    }

    @Override
    public void checkReferences(References references) {
        references.checkLike();
        references
                .target(
                        "no-longer-than",
                        "another single string",
                        field -> field.range(Dimension.LENGTH).isPresent())
                .ifPresent(bound -> references.checkBound(
                        "no-longer-than",
                        bound,
                        Dimension.LENGTH,
                        form.wholeLength().min()));
    }

    @Override
    public List<String> constraints(InputLayout layout) {
        return List.of(
                noLongerThan == null
                        ? "%s has %s.".formatted(name, form.inWords())
                        : "%s has %s, and is no longer than %s.".formatted(name, form.inWords(), noLongerThan));
    }

    @Override
    public Optional<Contents> contents() {
        Range length = form.length();
        return Optional.of(new Contents(name, Makeup.SINGLE, form, Range.ONE, length.min(), length.max(), like));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return Optional.of(form.wholeLength()).filter(length -> dimension == Dimension.LENGTH);
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        return form.whole(values.text(name)).length();
    }

    @Override
    public Map<Quantity, Quantity> bounds() {
        return noLongerThan == null ? Map.of() : Map.of(Quantity.lengthOf(name), Quantity.lengthOf(noLongerThan));
    }

    @Override
    public Optional<Text> whole(Case values) {
        return Optional.of(form.whole(values.text(name)));
    }

    @Override
    public long size(Case values) {
        return (long) values.text(name).length() + form.overhead();
    }

    @Override
    public int leastSize() {
        return form.length().min() + form.overhead();
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        Place start = in.cursor().place();
        TextReader reader = new TextReader(in, name, form, form.length().max());
        reader.read(ending);
        in.cursor().expect(ending);
        in.spend(name, reader.letters(), unit(), start);
        in.report(Quantity.lengthOf(name), reader.length() + form.fixedLength(), start);
        in.keep(values -> values.with(name, reader.texts()));
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        form.write(values.text(name), out);
        out.append(ending);
    }

    @Override
    public Footprint footprint() {
        return Footprint.of(form);
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        source.give(Quantity.lengthOf(name), form.export(ending));
        source.spend(name, source.variable(Quantity.lengthOf(name)) + " - " + form.fixedLength());
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return form.resembles(text);
    }

    @Override
    public boolean canAvoidTerminator() {
        return form.alphabet().size() > 1 && form.fixedLength() == 0;
    }

    @Override
    public Optional<String> describe(Case values) {
        return whole(values).map(Description::ofText);
    }

    @Override
    public List<Word> draft(CaseMaker maker) {
        Word source = maker.source(name);
        Range length = form.length().withoutZero();
        Word word = like == null ? source : maker.derive(source, CaseMaker.lettersOf(source), length.max(), 0);
        return List.of(word.cycled(length.clamp(word.length())));
    }

    @Override
    public Case spelled(Case partial, CaseMaker maker) {
        Word draft = maker.drafts(name).get(0);
        Text text = maker.spell(name, form, draft.cycled((int) Math.min(draft.length(), maker.allowance(name))));
        Text echo = maker.echo(name).map(earlier -> cut(earlier, text.length())).orElse(text);
        return partial.with(name, List.of(echo));
    }

    @Override
    public Case cutToBounds(Case values, InputLayout layout) {
        if (noLongerThan == null) {
            return values;
        }
        int most = layout.measure(Quantity.lengthOf(noLongerThan), values) - form.fixedLength();
        return values.with(name, List.of(cut(values.text(name), Math.max(0, most))));
    }

    private Text cut(Text text, int most) {
        return text.length() <= most ? text : form.mended(text.first(most));
    }

    @Override
    public Case planted(Case partial, Stock stock) {
        Text given = (partial.has(name) ? partial.list(name) : stock.texts(name))
                .stream().findFirst().orElse(Text.EMPTY);
        Text text = form.lengthened(given, Math.max(1, form.length().min()), stock.filler());
        Case planted = partial.with(name, List.of(text));
        return noLongerThan == null
                ? planted
                : stock.lengthen(planted, noLongerThan, form.whole(text).length());
    }

    @Override
    public boolean forEachOutline(Case partial, int spare, BiPredicate<Case, Integer> then) {
        int shortest = form.length().min();
        for (int length = form.length().clamp((long) shortest + spare); length >= shortest; length--) {
            if (!then.test(partial.with(name, List.of(Enumeration.blank(length))), spare - length + shortest)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void shrinkCoarsely(Shrinking shrinking) {
        if (like != null) {
            shrinking.cutTogether(like, name, 0);
        }
    }

    @Override
    public void shrinkFinely(Shrinking shrinking) {
        shrinking.shrinkText(name, 0);
    }
}
