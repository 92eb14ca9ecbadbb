package stringent.shape.kind.rows;

import java.util.Comparator;
import java.util.List;
import stringent.shape.search.Shrinking;

/** The steps by which rows get fewer and plainer. */
record RowsShrinker(RowsField field, Shrinking shrinking) {
    /** With more rows than this, the steps for single rows would take more runs than they are worth. */
    private static final int FEW = 16;

    void coarsely() {
        shrinking.cuts().dropRuns(() -> rows().size(), (start, count) -> attempt(rows().without(start, count)));
        shrinking.cutAlike(field.name());
        for (int row = 0; row < rows().size() && rows().size() <= FEW; row++) {
            cutAroundPieces(row);
            cutFromAllPieces(row);
        }
    }

    void finely() {
        shrinking.shrinkTexts(field.name());
        for (int row = 0; row < rows().size() && rows().size() <= FEW; row++) {
            for (RowForm.Cell number : rows().form(row).numbers()) {
                lower(row, number);
            }
        }
    }

    private void lower(int row, RowForm.Cell number) {
        shrinking.lower(
                one -> Rows.in(one, field).number(row, number.index()),
                number.range(slots(row)).clamp(0),
                (one, value) -> Rows.in(one, field)
                        .withNumber(row, number.index(), value)
                        .into(one, field.name()));
    }

    /** Most of a long text lies before, between and after the pieces that a query asks about. */
    private void cutAroundPieces(int row) {
        for (int gap = pieces(row).size(); gap >= 0; gap--) {
            List<Shrinking.Cut> pieces = pieces(row);
            if (gap <= pieces.size() && !pieces.isEmpty()) {
                String text = pieces.get(Math.min(gap, pieces.size() - 1)).field();
                Shrinking.Cut before = gap > 0 && pieces.get(gap - 1).field().equals(text)
                        ? pieces.get(gap - 1)
                        : new Shrinking.Cut(text, 0, 0);
                int from = before.start() + before.count();
                int to = gap < pieces.size() ? pieces.get(gap).start() : Integer.MAX_VALUE;
                shrinking.attempt(List.of(new Shrinking.Cut(text, from, to - from)));
            }
        }
    }

    /** Equal pieces stay equal when each loses the same places. */
    private void cutFromAllPieces(int row) {
        shrinking
                .cuts()
                .tryPieces(
                        () -> pieces(row).size() < 2
                                ? 0
                                : pieces(row).stream()
                                        .mapToInt(Shrinking.Cut::count)
                                        .min()
                                        .orElseThrow(),
                        (start, count) -> shrinking.attempt(pieces(row).stream()
                                .map(piece -> new Shrinking.Cut(piece.field(), piece.start() + start, count))
                                .distinct()
                                .toList()));
    }

    /** Those that lie in single texts, from left to right. */
    private List<Shrinking.Cut> pieces(int row) {
        long[] slots = slots(row);
        Aims aims = new Aims(rows().form(row), slots);
        return aims.pieces().stream()
                .map(piece -> new Shrinking.Cut(
                        field.layout().where().quantityAt(piece.subject()).field(),
                        aims.startOf(piece, slots),
                        aims.lengthOf(piece, slots)))
                .filter(piece -> shrinking.isSingle(piece.field()))
                .sorted(Comparator.comparing(Shrinking.Cut::field).thenComparingInt(Shrinking.Cut::start))
                .toList();
    }

    private long[] slots(int row) {
        long[] slots = field.slots(shrinking.current(), shrinking.layout());
        rows().load(row, slots);
        return slots;
    }

    private Rows rows() {
        return Rows.in(shrinking.current(), field);
    }

    private boolean attempt(Rows changed) {
        return shrinking.attempt(changed.into(shrinking.current(), field.name()));
    }
}
