package stringent.shape.kind;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import stringent.files.Setting;
import stringent.shape.declaration.FieldDeclaration;
import stringent.shape.declaration.InputLayout;
import stringent.shape.declaration.Numbers;
import stringent.shape.declaration.Quantity;
import stringent.shape.declaration.Quantity.Dimension;
import stringent.shape.declaration.Range;
import stringent.shape.declaration.References;
import stringent.shape.declaration.ValidatorSource;
import stringent.shape.form.TextForms;
import stringent.shape.generation.CaseMaker;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.search.Shrinking;
import stringent.shape.search.Stock;
import stringent.shape.text.Case;
import stringent.shape.text.Cursor.Refusal;
import stringent.shape.text.Description;
import stringent.shape.text.InputReader;
import stringent.shape.text.InputWriter;
import stringent.shape.text.Text;
import stringent.shape.word.Word;

/** A rectangle of letters or numbers: to read and write, a list of equal length; to test, a picture. */
public record GridField(
        ListField rows, boolean isSquare, @Nullable String noLargerThan) implements Field {
    static final List<String> KEYS =
            List.of("grid", "letters", "numbers", "wildcard", "case", "like", "no-larger-than", "in-all-cases");

    static Field parse(FieldDeclaration field) {
        field.requireOwnLines("grid");
        Setting stated = field.get("grid");
        String[] sides = stated.requiredText().split(" (?:by|x|×) ", 2);
        Range height = Numbers.range(stated, sides[0], Numbers.ITEMS);
        Range width = Numbers.range(stated, sides[sides.length - 1], Numbers.ITEMS);
        if ((long) height.max() * width.max() > Numbers.LETTERS.max()) {
            throw stated.error("a grid has at most %s cells; write grid: 1..1000 by 1..1000"
                    .formatted(Range.grouped(Numbers.LETTERS.max())));
        }
        Items items = new Items(
                TextForms.parse(field, width),
                height,
                height.min() * width.min(),
                height.max() * width.max(),
                false,
                true);
        return new GridField(
                new ListField(field.name(), items, Count.of(field, height, "height-of"), field.text("like")),
                sides.length == 1,
                field.text("no-larger-than"));
    }

    @Override
    public String name() {
        return rows.name();
    }

    @Override
    public void checkReferences(References references) {
        references.checkLike("another grid", GridField.class::isInstance);
        references
                .target("no-larger-than", "another grid", GridField.class::isInstance)
                .ifPresent(bound -> {
                    references.checkBound("no-larger-than", bound, Dimension.COUNT, height().min());
                    references.checkBound("no-larger-than", bound, Dimension.LENGTH, width().min());
                });
    }

    @Override
    public List<String> constraints(InputLayout layout) {
        List<String> sentences = new ArrayList<>();
        sentences.add((isSquare
                        ? "%s is a square grid of %s, one a line."
                        : "%s is a grid of %s of equal length, one a line.")
                .formatted(name(), height().of("row")));
        sentences.add("Each row of %s has %s.".formatted(name(), rows.form().inWords()));
        if (noLargerThan != null) {
            sentences.add("%s is neither higher nor wider than %s.".formatted(name(), noLargerThan));
        }
        return sentences;
    }

    @Override
    public Optional<Contents> contents() {
        Items items = rows.items();
        return Optional.of(
                new Contents(name(), Makeup.GRID, rows.form(), height(), items.fewest(), items.total(), rows.like()));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return rows.range(dimension);
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        return rows.measure(dimension, values);
    }

    @Override
    public String nameOf(Dimension dimension) {
        return (dimension == Dimension.COUNT ? "the height of " : "the width of ") + name();
    }

    @Override
    public Map<Quantity, Quantity> bounds() {
        Map<Quantity, Quantity> bounds = new LinkedHashMap<>();
        if (noLargerThan != null) {
            bounds.put(Quantity.countOf(name()), Quantity.countOf(noLargerThan));
            bounds.put(Quantity.lengthOf(name()), Quantity.lengthOf(noLargerThan));
        }
        return bounds;
    }

    @Override
    public long size(Case values) {
        return rows.size(values);
    }

    @Override
    public int leastSize() {
        return rows.leastSize();
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        new ListReader(rows, in, "row").read();
        InputReader.Seen width = in.found(Quantity.lengthOf(name()));
        int height = in.found(Quantity.countOf(name())).value();
        if (isSquare && width.value() != height) {
            throw width.place()
                    .refuse("%s must be square, but it is %s by %s".formatted(name(), height, width.value()));
        }
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        rows.write(values, out, ending);
    }

    @Override
    public Footprint footprint() {
        return rows.footprint();
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        rows.export(source, ending);
        if (isSquare) {
            source.give(Quantity.lengthOf(name()), source.variable(Quantity.countOf(name())));
        }
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return rows.resembles(text, fields);
    }

    @Override
    public Optional<String> describe(Case values) {
        return Optional.of(Description.ofItems(
                values.list(name()).stream().map(Description::ofText).toList(), "row"));
    }

    @Override
    public List<Word> draft(CaseMaker maker) {
        GridMaker grids = new GridMaker(this, maker);
        return rows.like() == null ? grids.picture() : grids.pattern(maker.drafts(rows.like()));
    }

    @Override
    public Case spelled(Case partial, CaseMaker maker) {
        return partial.with(name(), new GridMaker(this, maker).spelled());
    }

    @Override
    public Case cutToBounds(Case values, InputLayout layout) {
        int height = measure(Dimension.COUNT, values);
        int width = measure(Dimension.LENGTH, values);
        if (noLargerThan != null) {
            height = Math.min(height, layout.measure(Quantity.countOf(noLargerThan), values));
            width = Math.min(width, layout.measure(Quantity.lengthOf(noLargerThan), values));
        }
        int columns = isSquare ? Math.min(height, width) : width;
        return values.with(
                name(),
                values.list(name()).stream()
                        .limit(isSquare ? columns : height)
                        .map(row -> row.first(columns))
                        .toList());
    }

    @Override
    public Case planted(Case partial, Stock stock) {
        List<Text> texts = new ArrayList<>(rows.planted(partial, stock).list(name()));
        int side = Math.max(texts.size(), texts.get(0).length());
        while (isSquare && texts.size() < side) {
            texts.add(Text.EMPTY);
        }
        if (isSquare) {
            texts.replaceAll(row -> rows.form().lengthened(row, side, stock.filler()));
        }
        return partial.with(name(), texts);
    }

    @Override
    public boolean forEachOutline(Case partial, int spare, BiPredicate<Case, Integer> then) {
        return rows.forEachOutline(partial, spare, then);
    }

    @Override
    public void shrinkCoarsely(Shrinking shrinking) {
        GridShrinker grids = new GridShrinker(shrinking);
        if (rows.like() != null) {
            grids.cut(List.of(name(), rows.like()));
        }
        grids.cut(List.of(name()));
    }

    @Override
    public void shrinkFinely(Shrinking shrinking) {
        shrinking.shrinkTexts(name());
    }

    Range height() {
        return rows.items().count();
    }

    Range width() {
        return rows.form().length();
    }
}
