package stringent.shape.kind;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import stringent.shape.generation.CaseMaker;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Family;
import stringent.shape.word.Relation;
import stringent.shape.word.Word;

/** Makes a grid from a family's word, and a pattern from a grid. */
final class GridMaker {
    private final GridField grid;
    private final CaseMaker maker;
    private final Dice dice;

    GridMaker(GridField grid, CaseMaker maker) {
        this.grid = grid;
        this.maker = maker;
        this.dice = maker.dice();
    }

    /** The family's structure runs along the rows, down the columns, along the diagonals or both ways at once. */
    List<Word> picture() {
        int cells = maker.sizeOf(grid.name());
        int height = grid.height().clamp(heightFor(cells));
        int width = grid.width().clamp(grid.isSquare() ? height : cells / height);
        Family family = maker.recipe().family();
        boolean isFlat = family.isFlat() || family == Family.RANDOM_ALL;
        int style =
                family == Family.THUE_MORSE ? 1 : isFlat ? 0 : maker.recipe().variant() % 4;
        Word word = maker.familyWord(grid.name(), style == 0 ? height * width : 2 * Math.max(height, width));
        int letters = CaseMaker.lettersOf(word);
        return rows(height, width, (i, j) -> switch (style) {
            case 0 -> at(word, i * width + j);
            case 1 -> (at(word, i) + at(word, j)) % letters;
            case 2 -> at(word, i + j);
            default -> at(word, i % 3 == 2 ? j + 1 : j);
        });
    }

    /** Some of the shorter tests are one row or one column. */
    private long heightFor(int cells) {
        int variant = maker.recipe().variant();
        boolean isFull = cells == grid.rows().items().total();
        if (!isFull && !grid.isSquare() && variant % 7 >= 5 && maker.recipe().family() != Family.THUE_MORSE) {
            return variant % 7 == 5 ? 1 : cells;
        }
        long even = Math.round(StrictMath.sqrt(
                (double) cells * grid.height().max() / grid.width().max()));
        return maker.isReadable() ? Math.min(cells, even + dice.between(-1, 1)) : even;
    }

    /** What the relation does to a string, done in both directions. */
    List<Word> pattern(List<Word> source) {
        int sourceHeight = source.size();
        int sourceWidth = source.get(0).length();
        Relation relation = maker.recipe().relation();
        int height = grid.height().clamp(side(relation, sourceHeight));
        int width = grid.isSquare() ? height : grid.width().clamp(side(relation, sourceWidth));
        int top = start(relation, sourceHeight - height);
        int left = start(relation, sourceWidth - width);
        int miss = missAt(relation, height, width);
        boolean isTransposed = relation == Relation.REVERSED || relation == Relation.ROTATED;
        boolean isComplement = relation == Relation.COMPLEMENT || relation == Relation.COMPLEMENT_BLOCK;
        return rows(height, width, (i, j) -> {
            int letter = at(source.get((top + (isTransposed ? j : i)) % sourceHeight), left + (isTransposed ? i : j));
            return isComplement || i * width + j == miss ? (letter == 0 ? 1 : 0) : letter;
        });
    }

    private int side(Relation relation, int whole) {
        return switch (relation) {
            case SAME -> whole;
            case LONGER -> whole + dice.below(2);
            case SINGLE_LETTER -> 1;
            case COMPLEMENT, COMPLEMENT_BLOCK -> Integer.highestOneBit(whole / 2);
            case FIRST_HALF, LAST_HALF, MISS_AT_START, MISS_IN_MIDDLE, MISS_AT_END -> whole / 2;
            case SHORT_PIECE, MOSAIC, FALSE_START, MIXED -> dice.between(1, Math.min(whole, 3));
            default -> dice.between(1, whole);
        };
    }

    private int start(Relation relation, int slack) {
        return switch (relation) {
            case SAME, LONGER, PREFIX, FIRST_HALF, COMPLEMENT, COMPLEMENT_BLOCK -> 0;
            case SUFFIX, LAST_HALF -> Math.max(0, slack);
            default -> dice.between(0, slack);
        };
    }

    /** The cell that is changed, in reading order, or -1. */
    private int missAt(Relation relation, int height, int width) {
        return switch (relation) {
            case MISS_AT_START -> 0;
            case MISS_IN_MIDDLE -> height / 2 * width + width / 2;
            case MISS_AT_END -> height * width - 1;
            case NEAR_MISS, INTERRUPTED, UNRELATED, OTHER_LETTERS, FEW_MISSES, EDITED -> dice.below(height * width);
            default -> -1;
        };
    }

    /** Rows go first, and then columns, until it has no more cells than it is allowed. */
    List<Text> spelled() {
        List<Word> draft = maker.drafts(grid.name());
        long cells = maker.allowance(grid.name());
        int fullWidth = draft.get(0).length();
        long rows = grid.isSquare() ? (long) StrictMath.sqrt((double) cells) : cells / fullWidth;
        int height = grid.height().clamp(Math.min(draft.size(), rows));
        int width = (int) Math.min(grid.isSquare() ? height : fullWidth, cells / height);
        return draft.stream()
                .limit(height)
                .map(row -> maker.spell(grid.name(), grid.rows().form(), row.cycled(width)))
                .toList();
    }

    private static List<Word> rows(int height, int width, IntBinaryOperator cell) {
        return IntStream.range(0, height)
                .mapToObj(i -> new Word(width, j -> cell.applyAsInt(i, j)))
                .toList();
    }

    private static int at(Word word, int index) {
        return word.at(index < word.length() ? index : index % word.length());
    }
}
