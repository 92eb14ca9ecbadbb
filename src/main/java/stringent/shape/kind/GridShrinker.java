package stringent.shape.kind;

import java.util.List;
import java.util.function.IntSupplier;
import stringent.shape.search.Shrinking;
import stringent.shape.text.Case;
import stringent.shape.text.Text;

/** Takes rows and columns out of grids. */
record GridShrinker(Shrinking shrinking) {
    /** The first grid says how many there are. A pattern that matches in the corner of the second goes on matching. */
    void cut(List<String> grids) {
        String first = grids.get(0);
        cut(grids, () -> rows(first).size(), Shrinking::without);
        cut(grids, () -> rows(first).get(0).length(), GridShrinker::withoutColumns);
        // A square has to lose both at once.
        cut(
                grids,
                () -> Math.min(rows(first).size(), rows(first).get(0).length()),
                (rows, start, count) -> withoutColumns(Shrinking.without(rows, start, count), start, count));
    }

    private interface Removal {
        List<Text> from(List<Text> rows, int start, int count);
    }

    private void cut(List<String> grids, IntSupplier size, Removal removal) {
        shrinking.cuts().tryPieces(size, (start, count) -> {
            Case changed = shrinking.current();
            for (String grid : grids) {
                changed = changed.with(grid, removal.from(rows(grid), start, count));
            }
            return shrinking.attempt(changed);
        });
    }

    private static List<Text> withoutColumns(List<Text> rows, int start, int count) {
        return rows.stream().map(row -> row.without(start, count).stored()).toList();
    }

    private List<Text> rows(String grid) {
        return shrinking.current().list(grid);
    }
}
