package stringent.shape.kind.rows;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.form.TextForm;
import stringent.shape.generation.CaseMaker;
import stringent.shape.kind.Contents;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.kind.Count;
import stringent.shape.kind.Field;
import stringent.shape.kind.Footprint;
import stringent.shape.kind.Footprint.Piece;
import stringent.shape.search.Enumeration;
import stringent.shape.search.Shrinking;
import stringent.shape.search.Stock;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.Description;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.word.Word;

/**
 * Lines of numbers and words, all of one form or each beginning with a command.
 *
 * @param total the most letters in all its words
 * @param like the field from which generated tests derive the words
 */
public record RowsField(
        String name,
        RowLayout layout,
        Count count,
        int total,
        @Nullable String like) implements Field {
    private static final int PLANTED_ROWS = 4;

    @Override
    public void checkReferences(References references) {
        references.checkLike();
        if (layout.where().quantities().stream()
                .anyMatch(quantity -> quantity.field().equals(name))) {
            throw references
                    .declaration()
                    .get("where")
                    .error("a row cannot be bound by the number of rows; write a number, as in 1 <= i <= 1000");
        }
        if (references.declaration().has("where")) {
            layout.checkSatisfiable(references);
        }
    }

    @Override
    public List<String> constraints(InputLayout input) {
        return RowsText.constraints(this);
    }

    @Override
    public Optional<Contents> contents() {
        int fewest = count.range().min() * layout.fewestLetters();
        return layout.words().stream()
                .max(Comparator.comparingInt(form -> form.length().max()))
                .map(longest -> new Contents(name, Makeup.LIST, longest, count.range(), fewest, total, like));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return Optional.of(count.range()).filter(range -> dimension == Dimension.COUNT);
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        return Rows.in(values, this).size();
    }

    @Override
    public String nameOf(Dimension dimension) {
        return "the number of lines in " + name;
    }

    @Override
    public long amount(Case values) {
        return measure(Dimension.COUNT, values);
    }

    @Override
    public Range amounts() {
        return count.range();
    }

    @Override
    public String unit() {
        return "line";
    }

    @Override
    public long size(Case values) {
        return amount(values) + Text.lettersOf(values.list(name)) + ownOverhead();
    }

    @Override
    public int leastSize() {
        return count.range().min() * (1 + layout.fewestLetters()) + ownOverhead();
    }

    private int ownOverhead() {
        return count.range().min() == 0 ? 1 : 0;
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        new RowsReader(this, in).read();
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        RowsText.write(Rows.in(values, this), out);
        count.writeEnd(out);
    }

    @Override
    public Footprint footprint() {
        RowForm first = layout.forms().get(0);
        Piece numbers = first.cells().size() == 1 ? Piece.NUMBER : Piece.NUMBERS;
        boolean hasWords = !first.command().isEmpty() || !layout.words().isEmpty();
        return new Footprint(hasWords ? Piece.WORDS : numbers, false, Optional.of(count));
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        RowsText.export(this, source);
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return count.mayBeginWith(text) || layout.forms().stream().anyMatch(form -> form.resembles(text));
    }

    @Override
    public Optional<String> describe(Case values) {
        Rows rows = Rows.in(values, this);
        return Optional.of(Description.ofItems(
                IntStream.range(0, rows.size())
                        .mapToObj(row -> rows.line(row, Description::ofText))
                        .toList(),
                "line"));
    }

    @Override
    public List<Word> draft(CaseMaker maker) {
        return maker.sources(name);
    }

    @Override
    public long lettersWanted(CaseMaker maker) {
        return maker.isReadable() ? Math.min(total, RowsMaker.READABLE_LETTERS) : maker.sizeOf(name);
    }

    @Override
    public Case chosen(Case partial, CaseMaker maker) {
        return new RowsMaker(this, partial, maker).make().into(partial, name);
    }

    @Override
    public Case clamped(Case values, InputLayout input) {
        long[] slots = slots(values, input);
        return layout.numbers().isEmpty()
                ? values
                : Rows.in(values, this)
                        .changed(slots, form -> form.clamp(slots))
                        .into(values, name);
    }

    /** Each form is given each word, and compares the start of its text with the places where a second word may stand. */
    @Override
    public Case planted(Case partial, Stock stock) {
        if (!layout.where().quantities().stream().allMatch(quantity -> partial.has(quantity.field()))) {
            return partial;
        }
        long[] slots = slots(partial, stock.layout());
        List<Text> given = stock.texts(name).isEmpty() ? List.of(Text.EMPTY) : stock.texts(name);
        int turns = layout.numbers().isEmpty() ? given.size() : PLANTED_ROWS;
        Rows.Builder rows = new Rows.Builder(layout);
        for (int row = 0;
                row < count.range().clamp((long) turns * layout.forms().size());
                row++) {
            RowForm form = layout.forms().get(row / turns % layout.forms().size());
            Text word = given.get((row + row / turns) % given.size());
            new Aims(form, slots).plant(row % turns, stock.number(), slots);
            rows.add(
                    form,
                    slots,
                    form.words().stream()
                            .map(cell -> layout.words().get(cell.index()))
                            .map(text -> text.lengthened(
                                    word.first(text.length().max()),
                                    text.length().min(),
                                    stock.filler()))
                            .toList());
        }
        return rows.build().into(partial, name);
    }

    @Override
    public boolean forEachOutline(Case partial, int spare, BiPredicate<Case, Integer> then) {
        return new RowOutlines(this, (rows, left) -> then.test(rows.into(partial, name), left)).visit(spare);
    }

    @Override
    public boolean forEachChoice(Case partial, InputLayout input, Predicate<Case> then) {
        return RowOutlines.forEachChoice(
                Rows.in(partial, this), slots(partial, input), rows -> then.test(rows.into(partial, name)));
    }

    @Override
    public boolean isExhaustiveUpTo(int size, InputLayout input) {
        Inequalities given = layout.where()
                .given(input::field, range -> new Range(range.min(), range.clamp((long) range.min() + size)));
        return layout.forms().stream()
                .allMatch(form -> form.numbers().stream()
                        .allMatch(number -> given.and(form.stated().all())
                                        .extremes(number.index())
                                        .size()
                                <= Enumeration.MOST_VALUES));
    }

    @Override
    public List<TextForm> forms() {
        return layout.words();
    }

    @Override
    public void shrinkCoarsely(Shrinking shrinking) {
        new RowsShrinker(this, shrinking).coarsely();
    }

    @Override
    public void shrinkFinely(Shrinking shrinking) {
        new RowsShrinker(this, shrinking).finely();
    }

    @Override
    public Case following(Shrinking.Cut cut, Case values, InputLayout input) {
        int slot = layout.where().quantities().indexOf(Quantity.lengthOf(cut.field()));
        if (slot < 0) {
            return values;
        }
        long[] slots = slots(values, input);
        long[] before = slots.clone();
        before[Inequality.FIRST_QUANTITY + slot] += cut.count();
        Map<String, Aims> aims = new HashMap<>();
        layout.forms().forEach(form -> aims.put(form.command(), new Aims(form, before)));
        return Rows.in(values, this)
                .changed(
                        slots,
                        form -> Objects.requireNonNull(aims.get(form.command()))
                                .follow(Inequality.FIRST_QUANTITY + slot, cut, slots))
                .into(values, name);
    }

    long[] slots(Case values, InputLayout input) {
        return layout.where().values(quantity -> input.measure(quantity, values));
    }
}
