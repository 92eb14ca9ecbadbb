package stringent.web.scoreboard;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.files.NotFound;
import stringent.scoreboard.Board;
import stringent.scoreboard.Column;
import stringent.scoreboard.Standings.Fast;

/** What the template of a problem's fastest solutions shows one viewer. */
public final class FastestPage {
    private static final int LISTED = 50;

    private final Board board;
    private final BoardPlace place;
    private final BoardPage parent;

    private final Column column;
    private final String problem;

    /** {@code href} leads to the submission, for its author and for staff. */
    public record Entry(
            int rank,
            String name,
            boolean own,
            long cpuMillis,
            String sent,
            @Nullable String href) {}

    FastestPage(Board board, BoardPlace place, BoardOptions options, String problem) {
        this.board = board;
        this.place = place;
        this.parent = new BoardPage(board, place, options);

        this.problem = problem;
        this.column = parent.shownColumns().stream()
                .map(board.standings().columns()::get)
                .filter(candidate -> parent.isByProblem()
                        && candidate.tasks().get(0).problemName().equals(problem))
                .findFirst()
                .orElseThrow(() -> new NotFound("This scoreboard has no such problem."));
    }

    String problem() {
        return problem;
    }

    public String title() {
        return column.title();
    }

    public String boardTitle() {
        return parent.title();
    }

    public String boardHref() {
        return parent.href();
    }

    public String liveHref() {
        return parent.below("/fastest/" + problem + "/live");
    }

    public boolean isFrozen() {
        return board.frozenSince() != null && !parent.isUnveiled();
    }

    /** The fastest, and the viewer's own wherever it stands. */
    public List<Entry> entries() {
        List<Fast> all = board.standings().fastest(column);
        return IntStream.range(0, all.size())
                .filter(i -> i < LISTED || place.isViewer(all.get(i).line().accountId()))
                .mapToObj(i -> entry(all.get(i)))
                .toList();
    }

    private Entry entry(Fast fast) {
        boolean own = place.isViewer(fast.line().accountId());
        return new Entry(
                fast.rank(),
                fast.line().name(),
                own,
                fast.attempt().cpuMillis(),
                board.course().time(fast.attempt().receivedAt()),
                own || parent.isUnveiled() ? "/submissions/" + fast.attempt().submissionId() : null);
    }
}
