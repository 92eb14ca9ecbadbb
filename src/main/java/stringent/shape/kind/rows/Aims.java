package stringent.shape.kind.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stringent.shape.search.Shrinking;

/**
 * What the numbers of a form point at, as far as its inequalities tell. Two numbers whose sum is bounded by a length are
 * the start and the length of a piece; two that are in order and bounded by one are its ends; one alone is a place. That
 * only guides where tests aim and how queries follow a cut: every row is clamped to the inequalities afterwards.
 */
final class Aims {
    private static final int NONE = 0;

    /**
     * By their slots, the numbers that point at one piece.
     *
     * @param subject the quantity that is the length of what it points into
     */
    record Piece(int subject, int start, int end, int length) {
        boolean isPlace() {
            return end == NONE && length == NONE;
        }
    }

    private final RowForm form;
    private final List<Piece> pieces = new ArrayList<>();
    private final long[] least;
    private final long[] most;

    Aims(RowForm form, long[] values) {
        this.form = form;
        this.least = extreme(values, Integer.MIN_VALUE);
        this.most = extreme(values, Integer.MAX_VALUE);
        findStartsAndLengths();
        findEnds();
        for (RowForm.Cell cell : form.numbers()) {
            subjectOf(cell.index())
                    .filter(subject -> !isPointer(cell.index()))
                    .ifPresent(subject -> pieces.add(new Piece(subject, cell.index(), NONE, NONE)));
        }
    }

    private long[] extreme(long[] values, int wish) {
        long[] extreme = values.clone();
        Arrays.fill(extreme, Inequality.FIRST_NUMBER, Inequality.FIRST_QUANTITY, wish);
        form.clamp(extreme);
        return extreme;
    }

    private void findStartsAndLengths() {
        List<Inequality> sums = form.stated().all().stream()
                .filter(each -> each.numbers().size() == 2 && each.quantities().size() == 1)
                .filter(each -> each.numbers().stream().allMatch(slot -> each.factor(slot) == -1))
                .toList();
        for (Inequality sum : sums) {
            int first = sum.numbers().get(0);
            int second = sum.numbers().get(1);
            boolean isLengthFirst =
                    sums.stream().filter(each -> each.factor(first) != 0).count() > 1
                            || cell(first).name().matches("(?i)len(gth)?");
            pieces.add(new Piece(
                    sum.quantities().get(0), isLengthFirst ? second : first, NONE, isLengthFirst ? first : second));
        }
    }

    private void findEnds() {
        for (Inequality each : form.stated().all()) {
            List<Integer> pair = each.numbers();
            if (pair.size() == 2
                    && each.factor(pair.get(0)) == -each.factor(pair.get(1))
                    && pair.stream().noneMatch(this::isPointer)) {
                int end = pair.get(each.factor(pair.get(0)) > 0 ? 0 : 1);
                subjectOf(end)
                        .ifPresent(
                                subject -> pieces.add(new Piece(subject, pair.get(0) + pair.get(1) - end, end, NONE)));
            }
        }
    }

    private Optional<Integer> subjectOf(int slot) {
        return cell(slot).limits().on(slot, -1).stream()
                .flatMap(limit -> limit.quantities().stream().filter(quantity -> limit.factor(quantity) > 0))
                .findFirst();
    }

    private RowForm.Cell cell(int slot) {
        return form.numbers().stream()
                .filter(cell -> cell.index() == slot)
                .findFirst()
                .orElseThrow();
    }

    boolean isPointer(int slot) {
        return pieces.stream().anyMatch(piece -> piece.start == slot || piece.end == slot || piece.length == slot);
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Where the piece starts, counted from 0. */
    int startOf(Piece piece, long[] values) {
        return (int) (values[piece.start] - least[piece.start]);
    }

    int lengthOf(Piece piece, long[] values) {
        if (piece.end != NONE) {
            return (int) (values[piece.end] - endOffset(piece)) - startOf(piece, values);
        }
        return piece.isPlace() ? 1 : (int) values[piece.length];
    }

    void aim(Piece piece, int start, int length, long[] values) {
        values[piece.start] = least[piece.start] + start;
        if (piece.end != NONE) {
            values[piece.end] = endOffset(piece) + start + length;
        } else if (piece.length != NONE) {
            values[piece.length] = length;
        }
    }

    /** What an end has more than the place after its piece: -1 if it is the last place, counted from 0. */
    private long endOffset(Piece piece) {
        return most[piece.end] - most[piece.subject];
    }

    /** Moves the pieces of a string that has lost some letters. Those that share a length keep the shortest. */
    void follow(int subject, Shrinking.Cut cut, long[] values) {
        long[] before = values.clone();
        for (Piece piece : pieces) {
            if (piece.subject == subject) {
                int start = startOf(piece, before);
                int length = cut.moved(start + lengthOf(piece, before)) - cut.moved(start);
                aim(
                        piece,
                        cut.moved(start),
                        piece.length == NONE ? length : (int) Math.min(length, values[piece.length]),
                        values);
            }
        }
    }

    /** Aims the first piece at the first word of this length, and the others at a place where a second may stand. */
    void plant(int turn, int length, long[] values) {
        Arrays.fill(values, Inequality.FIRST_NUMBER, Inequality.FIRST_QUANTITY, length);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int whole = (int) values[piece.subject];
            int second = List.of(whole - length, whole / 2, length + 1, 0).get(turn % 4);
            aim(piece, i == 0 ? 0 : second, pieces.size() == 1 && turn % 2 == 1 ? whole : length, values);
        }
        form.clamp(values);
    }
}
