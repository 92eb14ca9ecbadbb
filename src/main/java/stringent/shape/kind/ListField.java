package stringent.shape.kind;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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
 * Strings or sequences, each on a line or all on one.
 *
 * @param like the field from which generated tests derive this one
 */
public record ListField(
        String name, Items items, Count count, @Nullable String like) implements Field {
    static final List<String> KEYS = Stream.of(
                    List.of("list"),
                    TextForms.KEYS,
                    List.of("total", "like", "distinct", "equal-length", "on-one-line", "until", "in-all-cases"))
            .flatMap(List::stream)
            .toList();

    static Field parse(FieldDeclaration field) {
        Items items = Items.parse(field);
        Count count;
        if (field.flag("on-one-line")) {
            checkOneLine(field, items);
            count = new Count(items.count(), Count.End.END_OF_LINE, "");
        } else {
            field.requireOwnLines("list");
            count = Count.of(field, items.count(), "count-of");
            count.checkTerminator(field, line -> items.form().resembles(line) && !items.canAvoid(line));
        }
        return new ListField(field.name(), items, count, field.text("like"));
    }

    private static void checkOneLine(FieldDeclaration field, Items items) {
        field.refuse("a list on one line", List.of("until", "spaces", "numbers"));
        if (items.form().wholeLength().min() == 0) {
            throw field.error("an empty string cannot be seen among others on a line; let the length start at 1");
        }
        if (items.count().min() == 0) {
            field.requireOwnLines("list");
        }
        if (!field.endsLine()) {
            throw field.error(
                    "the list %s must end its line; write a dash before the next field".formatted(field.name()));
        }
    }

    @Override
    public void checkReferences(References references) {
        references.checkLike();
    }

    @Override
    public List<String> constraints(InputLayout layout) {
        boolean isCapped =
                items.total() < (long) items.count().max() * form().length().max();
        String sentence = "%s has %s, %s, each of %s%s%s."
                .formatted(
                        name,
                        items.count().of(items.isDistinct() ? "different " + noun() : noun()),
                        isOnOneLine() ? "on one line with a space between each two" : "one a line",
                        form().inWords(),
                        isCapped ? ", with at most %s %ss in all".formatted(Range.grouped(items.total()), unit()) : "",
                        count.inWords());
        return items.isEqualLength()
                ? List.of(sentence, "All the %ss in %s have the same length.".formatted(noun(), name))
                : List.of(sentence);
    }

    @Override
    public Optional<Contents> contents() {
        return Optional.of(new Contents(name, Makeup.LIST, form(), items.count(), items.fewest(), items.total(), like));
    }

    @Override
    public Optional<Range> range(Dimension dimension) {
        return switch (dimension) {
            case COUNT -> Optional.of(items.count());
            case LENGTH -> Optional.of(form().wholeLength()).filter(length -> items.isEqualLength());
            case VALUE -> Optional.empty();
        };
    }

    @Override
    public int measure(Dimension dimension, Case values) {
        List<Text> texts = values.list(name);
        return dimension == Dimension.COUNT || texts.isEmpty()
                ? texts.size()
                : form().whole(texts.get(0)).length();
    }

    @Override
    public String nameOf(Dimension dimension) {
        return (dimension == Dimension.COUNT ? "the number of %ss in %s" : "the length of each %s in %s")
                .formatted(noun(), name);
    }

    @Override
    public long size(Case values) {
        return items.size(values.list(name));
    }

    @Override
    public int leastSize() {
        return items.leastSize();
    }

    @Override
    public void read(InputReader in, char ending) throws IOException, Refusal {
        new ListReader(this, in, noun()).read();
    }

    @Override
    public void write(Case values, InputWriter out, char ending) throws IOException {
        List<Text> texts = values.list(name);
        for (int i = 0; i < texts.size(); i++) {
            form().write(texts.get(i), out);
            out.append(isOnOneLine() && i < texts.size() - 1 ? ' ' : '\n');
        }
        out.append(isOnOneLine() && texts.isEmpty() ? "\n" : "");
        count.writeEnd(out);
    }

    @Override
    public Footprint footprint() {
        return isOnOneLine()
                ? new Footprint(Footprint.Piece.WORDS, count.range().min() == 0, Optional.empty())
                : Footprint.of(form()).times(count);
    }

    @Override
    public void export(ValidatorSource source, char ending) {
        String before = source.variable(name, "before");
        String seen = source.variable(name, "seen");
        String width = source.variable(name, "width");
        source.add("long %s = letters, %s = 0;".formatted(before, width));
        source.add("java.util.Set<String> %s = new java.util.HashSet<>();".formatted(seen));
        count.export(source, name, () -> {
            source.add("long length = %s;".formatted(form().export(isOnOneLine() ? '\0' : '\n')));
            if (items.isDistinct()) {
                source.require(seen + ".add(token)", "this is a repeat");
            }
            if (items.isEqualLength()) {
                source.require("%s == 0 || %s == length".formatted(width, width), "the lengths differ");
                source.add(width + " = length;");
            }
        });
        source.require("letters - %s <= %s".formatted(before, items.total()), "too many letters in " + name);
        source.spend(name, "letters - " + before);
        if (items.isEqualLength()) {
            source.give(Quantity.lengthOf(name), width);
        }
    }

    @Override
    public boolean resembles(String text, List<Field> fields) {
        return count.mayBeginWith(text)
                || (isOnOneLine() ? Arrays.stream(text.split(" ", -1)) : Stream.of(text)).allMatch(form()::resembles);
    }

    @Override
    public Optional<String> describe(Case values) {
        return Optional.of(Description.ofItems(
                values.list(name).stream()
                        .map(form()::whole)
                        .map(Description::ofText)
                        .toList(),
                noun()));
    }

    @Override
    public List<Word> draft(CaseMaker maker) {
        return new ListMaker(name, items, maker).draft();
    }

    @Override
    public Case spelled(Case partial, CaseMaker maker) {
        List<Text> texts = new ListMaker(name, items, maker).spelled();
        return partial.with(name, couldHoldTerminator() ? items.avoiding(count.terminator(), texts) : texts);
    }

    @Override
    public Case planted(Case partial, Stock stock) {
        return partial.with(
                name, items.around(partial.has(name) ? partial.list(name) : stock.texts(name), stock.filler()));
    }

    @Override
    public boolean forEachOutline(Case partial, int spare, BiPredicate<Case, Integer> then) {
        return items.forEachOutline(spare, (blanks, left) -> then.test(partial.with(name, blanks), left));
    }

    @Override
    public boolean isExhaustiveUpTo(int size, InputLayout layout) {
        return !items.mayFallShortOfFewest();
    }

    @Override
    public boolean refusesSomeSpellings() {
        return items.isDistinct() || couldHoldTerminator() || Field.super.refusesSomeSpellings();
    }

    @Override
    public void shrinkCoarsely(Shrinking shrinking) {
        shrinking.dropItems(name);
        shrinking.cutAlike(name);
        for (int item = 0; like != null && item < shrinking.few(name); item++) {
            shrinking.cutTogether(like, name, item);
        }
    }

    @Override
    public void shrinkFinely(Shrinking shrinking) {
        shrinking.shrinkTexts(name);
    }

    public TextForm form() {
        return items.form();
    }

    public boolean isOnOneLine() {
        return count.end() == Count.End.END_OF_LINE;
    }

    private boolean couldHoldTerminator() {
        return count.end() == Count.End.TERMINATOR && form().resembles(count.terminator());
    }

    private String noun() {
        return form().unit().equals("number") ? "sequence" : "string";
    }
}
