package stringent.authoring.propose.infer;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import stringent.authoring.propose.infer.CaseNumber.Measure;
import stringent.authoring.propose.infer.LineOutline.Block;
import stringent.authoring.propose.infer.LineOutline.Extent;

/** Describes a block of many lines: as a grid, commands, a list or rows, whichever says the most. */
final class BlockFields {
    private static final int OPEN_END_COST = 4;
    private static final int FIXED_COST = 2;
    private static final int FEW_LINES = 10;
    private static final int TIE_BONUS = 2;
    private static final int POINTLESS_COST = 20;
    private static final int USES_OF_A_COMMAND = 3;

    private final Sketch sketch;
    private final Block outline;
    private final BlockTally block;
    private final List<RowFields> rowFields;

    /** Rows and commands are added to {@code rowFields}, to be finished once their bounds have names. */
    BlockFields(Sketch sketch, Block outline, BlockTally block, List<RowFields> rowFields) {
        this.sketch = sketch;
        this.outline = outline;
        this.block = block;
        this.rowFields = rowFields;
    }

    FieldDraft describe() {
        if (block.rows.widths.most() <= 0) {
            sketch.refuse("A number that seems to count lines is 0 in every test.");
            sketch.charge(POINTLESS_COST);
            return sketch.field("words");
        }
        FieldDraft field = isGrid() ? grid() : isCommands() ? commands() : isRows() ? rows() : list();
        CaseNumber count = outline.count();
        if (count != null) {
            String key = field.has("grid") ? "height-of" : "count-of";
            sketch.measured.add(0, new Sketch.Measured(count, key, field, block.lines.inCase));
        }
        if (outline.extent() == Extent.UNTIL_END || (outline.extent() == Extent.FIXED && outline.lines() > FEW_LINES)) {
            sketch.doubts.add(
                    "In the tests, no number seems to count the lines of %s, so all are taken to be of one kind. Check that they are."
                            .formatted(field.name()));
        }
        // Read as cases, the same lines would be free of each other, and so wider than the tests show.
        boolean tiesLines = field.has("grid") || field.has("commands") || field.has("equal-length");
        sketch.charge(cost() - (tiesLines && count != null ? TIE_BONUS : 0));
        return field.withIf(outline.extent() == Extent.UNTIL_END, "until", "end of input")
                .withIf(
                        outline.extent() == Extent.UNTIL_LINE,
                        "until",
                        FieldDraft.quoted(sketch.survey.outline.until()));
    }

    private int cost() {
        ColumnTally words = block.runs.get(0);
        boolean areOfOneLength = block.rows.widths.most() == 1
                && !words.isNumber()
                && words.isOfEqualLength()
                && !words.lengths().isConstant();
        return switch (outline.extent()) {
            case COUNTED, ONE_LINE -> block.lines.inCase.most() < 2 ? POINTLESS_COST : 0;
            case FIXED -> areOfOneLength ? 0 : outline.lines() > 2 ? FIXED_COST : POINTLESS_COST;
            case UNTIL_LINE -> FIXED_COST;
            case UNTIL_END -> OPEN_END_COST;
        };
    }

    private boolean isGrid() {
        if (outline.extent() != Extent.COUNTED) {
            return false;
        }
        ColumnTally cells = block.runs.get(0);
        boolean hasOneToken = block.rows.widths.isConstant() && block.rows.widths.most() == 1;
        return hasOneToken
                ? !cells.isNumber() && cells.isOfEqualLength() && sketch.isDeclared(block.quantity(Measure.LENGTH, 0))
                : cells.isNumber()
                        && block.isRectangular()
                        && !block.rows.isRegular()
                        && sketch.isDeclared(block.quantity(Measure.TOKENS, 0));
    }

    private FieldDraft grid() {
        ColumnTally cells = block.runs.get(0);
        CaseNumber width = block.quantity(cells.isNumber() ? Measure.TOKENS : Measure.LENGTH, 0);
        Spread widths = cells.isNumber() ? block.rows.widths : cells.lengths();
        boolean isSquare = sketch.survey.alwaysEqual(width, block.quantity(Measure.LINES, 0));
        FieldDraft field = sketch.field("grid", "pattern")
                .with("grid", isSquare ? count() : count() + " by " + sketch.rounding.counts(widths));
        if (cells.isNumber()) {
            field.with("numbers", sketch.values(cells));
        } else {
            Lettering.describe(field, cells, false, sketch);
            cells.lettersOnceInEachCase()
                    .forEach(letter -> sketch.doubts.add(
                            "In the tests, %s always has exactly one %s. In generated tests it will have any number."
                                    .formatted(field.name(), letter)));
        }
        sketch.measured.add(new Sketch.Measured(width, "width-of", field, widths));
        sketch.holders.add(new Sketch.Holder(field, cells));
        return sketch.capped(field, cells.isNumber() ? block.tokens : cells.amount());
    }

    /** Rows that begin with 1 or 2 and are otherwise alike are commands only if their numbers differ in kind. */
    private boolean isCommands() {
        Collection<RowTally> forms = block.forms.values();
        if (forms.isEmpty() || !forms.stream().allMatch(RowTally::isRegular)) {
            return false;
        }
        ColumnTally first = block.rows.columns.get(0);
        long kinds = forms.stream()
                .map(form ->
                        form.columns.stream().skip(1).map(ColumnTally::isNumber).toList())
                .distinct()
                .count();
        boolean areWords = !first.isNumber()
                && (block.rows.widths.most() > 1 || first.lengths().most() > 1);
        return first.seen() >= (long) USES_OF_A_COMMAND * forms.size()
                && (areWords || kinds > 1 || (first.isNumber() && differInOrder(forms)));
    }

    private static boolean differInOrder(Collection<RowTally> forms) {
        return forms.size() <= USES_OF_A_COMMAND
                && forms.stream()
                                .map(form -> form.difference(1, 2).least() >= 0)
                                .distinct()
                                .count()
                        > 1;
    }

    private FieldDraft commands() {
        FieldDraft field = sketch.field("operations").with("commands", count());
        rowFields.add(new RowFields(sketch, field, block, block.forms));
        return field;
    }

    private boolean isRows() {
        return block.rows.isRegular()
                && (block.rows.columns.size() > 1 || block.rows.columns.get(0).isNumber());
    }

    private FieldDraft rows() {
        FieldDraft field = sketch.field("queries", "rows").with("rows", count());
        rowFields.add(new RowFields(sketch, field, block, Map.of("", block.rows)));
        return field;
    }

    private FieldDraft list() {
        boolean hasSpaces = block.rows.widths.most() > 1;
        sketch.charge(hasSpaces ? LineFields.TEXT_COST : 0);
        if (hasSpaces ? block.isMostlyNumbers() : outline.extent() != Extent.COUNTED && block.hasStrayNumbers()) {
            sketch.refuse(Drafting.NO_ONE_FORM);
        }
        FieldDraft field =
                (hasSpaces ? sketch.field("lines") : sketch.field("words", "patterns")).with("list", count());
        CaseNumber length = block.quantity(hasSpaces ? Measure.LINE_LENGTH : Measure.LENGTH, 0);
        return asList(
                        sketch,
                        field,
                        hasSpaces || block.rows.widths.least() == 0 ? block.text : block.runs.get(0),
                        block.lines.inCase,
                        length)
                .withIf(hasSpaces, "spaces", block.spaces());
    }

    static FieldDraft asList(Sketch sketch, FieldDraft field, ColumnTally words, Spread count, CaseNumber length) {
        Rounding rounding = sketch.rounding;
        long total = rounding.upper(words.amount().inCase.most());
        boolean equal = words.isOfEqualLength() && !words.lengths().isConstant() && count.most() > 1;
        sketch.strings(field, words, false)
                .withIf(
                        total
                                < rounding.upper(count.most())
                                        * rounding.upper(words.lengths().most()),
                        "total",
                        Rounding.written(total))
                .withIf(words.isDistinct() && count.most() > 2, "distinct", "true")
                .withIf(equal, "equal-length", "true");
        if (equal) {
            sketch.measured.add(new Sketch.Measured(length, "length-of", field, words.lengths()));
        }
        sketch.holders.add(new Sketch.Holder(field, words));
        return sketch.capped(field, words.amount());
    }

    private String count() {
        return outline.extent() == Extent.FIXED
                ? sketch.rounding.sizes(block.lines.inCase)
                : sketch.rounding.counts(block.lines.inCase);
    }
}
