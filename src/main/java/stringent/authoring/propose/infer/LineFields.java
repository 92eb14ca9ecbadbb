package stringent.authoring.propose.infer;

import java.util.List;
import java.util.stream.IntStream;
import stringent.authoring.propose.infer.CaseNumber.Measure;

/** Describes a block of one line. Its numbers are left blank, since what they measure may come later. */
final class LineFields {
    /** A number that stands by itself. */
    record Loose(CaseNumber quantity, FieldDraft field, ColumnTally numbers) {}

    static final int TEXT_COST = 5;

    private final Sketch sketch;
    private final BlockTally block;
    private final List<Loose> loose;

    LineFields(Sketch sketch, BlockTally block, List<Loose> loose) {
        this.sketch = sketch;
        this.block = block;
        this.loose = loose;
    }

    List<FieldDraft> describe() {
        RowTally rows = block.rows;
        if (rows.widths.most() == 0) {
            sketch.refuse("A line is empty in every test.");
            return List.of();
        }
        if (rows.isRegular()) {
            return isPairOfEqualLength()
                    ? List.of(words(0))
                    : IntStream.range(0, rows.columns.size())
                            .mapToObj(this::column)
                            .toList();
        }
        if (sketch.survey.alwaysEqual(block.quantity(Measure.VALUE, 0), block.quantity(Measure.TOKENS, 1))) {
            return List.of(column(0), block.runs.get(1).isNumber() ? sequence(1) : words(1));
        }
        if (block.runs.get(0).isNumber()) {
            return List.of(sequence(0));
        }
        if (block.runs.get(0).hasFractions() || sketch.isDeclared(block.quantity(Measure.TOKENS, 0))) {
            return List.of(words(0));
        }
        return List.of(text());
    }

    private boolean isPairOfEqualLength() {
        ColumnTally words = block.runs.get(0);
        return block.rows.columns.size() == 2
                && block.rows.columns.stream().noneMatch(ColumnTally::isNumber)
                && words.isOfEqualLength()
                && !words.lengths().isConstant();
    }

    private FieldDraft column(int column) {
        ColumnTally tokens = block.rows.columns.get(column);
        if (tokens.isNumber()) {
            var field = new FieldDraft("");
            loose.add(new Loose(block.quantity(Measure.VALUE, column), field, tokens));
            return field;
        }
        return string(tokens, block.quantity(Measure.LENGTH, column));
    }

    private FieldDraft string(ColumnTally strings, CaseNumber length) {
        FieldDraft field = sketch.strings(sketch.field("s", "t", "u", "v"), strings, true);
        sketch.measured.add(new Sketch.Measured(length, "length-of", field, strings.lengths()));
        sketch.holders.add(new Sketch.Holder(field, strings));
        return sketch.capped(field, strings.amount());
    }

    private FieldDraft text() {
        boolean hasSpaces = block.rows.widths.most() > 1;
        sketch.charge(hasSpaces ? TEXT_COST : 1);
        if (hasSpaces && block.isMostlyNumbers()) {
            sketch.refuse(Drafting.NO_ONE_FORM);
        }
        return string(block.text, block.quantity(Measure.LINE_LENGTH, 0)).withIf(hasSpaces, "spaces", block.spaces());
    }

    private FieldDraft sequence(int from) {
        ColumnTally numbers = block.runs.get(from);
        FieldDraft field = sketch.field("a", "b", "c")
                .with("numbers", sketch.values(numbers))
                .with("length", sketch.rounding.sizes(widths(from)));
        if (numbers.isDistinct() && block.rows.widths.most() > 2) {
            sketch.doubts.add("In the tests, the numbers of %s are all different. In generated tests they will repeat."
                    .formatted(field.name()));
        }
        sketch.measured.add(
                new Sketch.Measured(block.quantity(Measure.TOKENS, from), "length-of", field, widths(from)));
        sketch.holders.add(new Sketch.Holder(field, numbers));
        return sketch.capped(field, block.tokens);
    }

    private FieldDraft words(int from) {
        ColumnTally words = block.runs.get(from);
        FieldDraft field = sketch.field("words", "patterns").with("list", sketch.rounding.sizes(widths(from)));
        sketch.measured.add(new Sketch.Measured(block.quantity(Measure.TOKENS, from), "count-of", field, widths(from)));
        return BlockFields.asList(sketch, field, words, widths(from), block.quantity(Measure.LENGTH, from))
                .with("on-one-line", "true");
    }

    private Spread widths(int from) {
        var widths = new Spread();
        widths.see(block.rows.widths.least() - from);
        widths.see(block.rows.widths.most() - from);
        return widths;
    }
}
