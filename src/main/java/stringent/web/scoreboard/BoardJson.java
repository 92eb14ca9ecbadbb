package stringent.web.scoreboard;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import stringent.scoreboard.Line;
import stringent.scoreboard.Standings;
import stringent.scoreboard.Tally;

/** One page of a scoreboard for scripts. It names no account, since an id would undo an alias. */
record BoardJson(
        String scoring,
        @Nullable Instant frozenSince,
        boolean aliases,
        List<Heading> columns,
        int total,
        List<Row> items,
        @Nullable String next) {

    record Heading(String label, String title, BigDecimal maxPoints, int solvers) {}

    record Row(
            int rank, String name, boolean own, BigDecimal points, int solved, long penaltyMinutes, List<Cell> cells) {}

    record Cell(BigDecimal points, int solved, int tries, int pending, long solveMinutes, int firstSolves) {}

    static BoardJson of(BoardPage page, BoardPlace place) {
        Standings standings = page.board().standings();
        List<Integer> shown = page.shownColumns();
        return new BoardJson(
                standings.scoring().name().toLowerCase(Locale.ROOT),
                page.board().frozenSince(),
                page.board().aliased(),
                shown.stream().map(index -> heading(standings, index)).toList(),
                page.size(),
                page.lines().stream()
                        .map(line -> row(line, place.isViewer(line.accountId()), shown))
                        .toList(),
                page.nextHref().map(href -> "/api/v1" + href).orElse(null));
    }

    private static Heading heading(Standings standings, int index) {
        var column = standings.columns().get(index);
        return new Heading(column.label(), column.title(), column.maxPoints(), standings.solvers(index));
    }

    private static Row row(Line line, boolean own, List<Integer> shown) {
        Tally total = line.total();
        List<Cell> cells = shown.stream()
                .map(line.cells()::get)
                .map(cell -> new Cell(
                        cell.points(),
                        cell.solved(),
                        cell.tries(),
                        cell.pending(),
                        cell.solveMinutes(),
                        cell.firstSolves()))
                .toList();
        return new Row(line.rank(), line.name(), own, total.points(), total.solved(), total.penaltyMinutes(), cells);
    }
}
