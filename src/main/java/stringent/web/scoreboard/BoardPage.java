package stringent.web.scoreboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stringent.course.Membership;
import stringent.course.assignment.Assignment;
import stringent.course.grade.Points;
import stringent.scoreboard.Board;
import stringent.scoreboard.Column;
import stringent.scoreboard.Line;
import stringent.scoreboard.Scoring;
import stringent.scoreboard.Standings;

/** What the scoreboard template shows one viewer. */
public final class BoardPage {
    static final int LINES = 100;
    private static final int LEADERS_PLOTTED = 5;
    private static final int MOST_TITLED_COLUMNS = 6;

    private final Board board;
    private final Standings standings;
    private final BoardPlace place;
    private final BoardOptions options;
    private final List<Integer> shownColumns;

    /** A link among others, one of which may be to this very page. */
    public record Choice(String label, String href, boolean current) {}

    /** A column's heading, which leads to its fastest solutions or to its assignment's own board. */
    public record Heading(String label, String title, String href, String maxPoints, int solvers) {}

    BoardPage(Board board, BoardPlace place, BoardOptions asked) {
        this.board = board;
        this.standings = board.standings();
        this.place = place;
        this.options = asked.onPage(Math.min(asked.page(), pages()));
        this.shownColumns = IntStream.range(0, standings.columns().size())
                .filter(index -> standings.columns().get(index).tasks().stream()
                        .noneMatch(task -> place.hiddenProblems().contains(task.problemName())))
                .boxed()
                .toList();
    }

    public Board board() {
        return board;
    }

    public String title() {
        Assignment assignment = board.assignment();
        if (assignment != null) {
            return assignment.title() + ": scoreboard";
        }
        return isPractice() ? "Practice scoreboard" : "Scoreboard";
    }

    public boolean isPractice() {
        return place.vantage().isPractice();
    }

    /** Whether its columns are problems, and not whole assignments. */
    public boolean isByProblem() {
        return board.assignment() != null || isPractice();
    }

    public boolean isIcpc() {
        return standings.scoring() == Scoring.ICPC;
    }

    public boolean isStaff() {
        return place.vantage().isStaff();
    }

    /** Whether this is the board that staff see, with every name and result. */
    public boolean isUnveiled() {
        return isStaff() && !options.asStudent();
    }

    public boolean mayConfigure() {
        Membership member = place.membership();
        return member == null
                ? isStaff()
                : member.isInstructor() && !member.course().archived();
    }

    public String path() {
        return place.path();
    }

    public String href() {
        return path() + options.query();
    }

    /** A route below this board, with the viewer's choices. */
    public String below(String route) {
        return path() + route + options.query();
    }

    public String otherSightHref() {
        return path() + new BoardOptions(options.scoring(), !options.asStudent(), 1).query();
    }

    public List<Choice> boards() {
        String query = new BoardOptions(null, options.asStudent(), 1).query();
        List<Choice> boards = new ArrayList<>();
        boards.add(new Choice("Whole course", place.pathOf(null) + query, board.assignment() == null));
        for (Assignment assignment : board.assignments()) {
            boards.add(new Choice(
                    assignment.title(), place.pathOf(assignment.id()) + query, assignment.equals(board.assignment())));
        }
        return boards;
    }

    public List<Choice> scorings() {
        return List.of(scoring("By points", Scoring.POINTS), scoring("By ICPC rules", Scoring.ICPC));
    }

    private Choice scoring(String label, Scoring scoring) {
        return new Choice(
                label,
                path() + new BoardOptions(scoring, options.asStudent(), 1).query(),
                standings.scoring() == scoring);
    }

    public List<Heading> headings() {
        String query = new BoardOptions(null, options.asStudent(), 1).query();
        List<Heading> headings = new ArrayList<>();
        for (int index : shownColumns) {
            Column column = standings.columns().get(index);
            String href = isByProblem()
                    ? path() + "/fastest/" + column.tasks().get(0).problemName()
                    : place.pathOf(column.assignmentId());
            headings.add(new Heading(
                    label(column),
                    column.title(),
                    href + query,
                    Points.text(column.maxPoints()),
                    standings.solvers(index)));
        }
        return headings;
    }

    private String label(Column column) {
        if (isPractice() || !isByProblem()) {
            return column.title();
        }
        return isRoomy() ? column.label() + ". " + column.title() : column.label();
    }

    /** Whether there are so few columns that each has room for its title. */
    public boolean isRoomy() {
        return shownColumns.size() <= MOST_TITLED_COLUMNS;
    }

    public int size() {
        return standings.lines().size();
    }

    public @Nullable Line ownLine() {
        return own().orElse(null);
    }

    /** This page's rows, below the viewer's own if that is on another page. */
    public String rows() {
        List<Line> lines = lines();
        BoardRows rows = BoardRows.of(standings, shownColumns);
        StringJoiner html = new StringJoiner("");
        if (lines.stream().noneMatch(line -> place.isViewer(line.accountId()))) {
            own().ifPresent(line -> html.add(rows.row(line, true)));
        }
        lines.forEach(line -> html.add(rows.row(line, place.isViewer(line.accountId()))));
        return html.toString();
    }

    public List<Choice> pager() {
        List<Choice> pager = new ArrayList<>();
        for (int page = 1; pages() > 1 && page <= pages(); page++) {
            if (page == 1 || page == pages() || Math.abs(page - options.page()) <= 2) {
                String range = ((page - 1) * LINES + 1) + "–" + Math.min(size(), page * LINES);
                pager.add(new Choice(range, path() + options.onPage(page).query(), page == options.page()));
            }
        }
        return pager;
    }

    public @Nullable ProgressPlot plot() {
        List<Line> lines = new ArrayList<>(standings.lines().subList(0, Math.min(size(), LEADERS_PLOTTED)));
        own().filter(line -> !lines.contains(line)).ifPresent(lines::add);
        return ProgressPlot.of(standings, lines, place).orElse(null);
    }

    List<Line> lines() {
        int from = (int) (options.page() - 1) * LINES;
        return standings.lines().subList(from, Math.min(size(), from + LINES));
    }

    List<Integer> shownColumns() {
        return shownColumns;
    }

    Optional<String> nextHref() {
        return options.page() < pages()
                ? Optional.of(path() + options.onPage(options.page() + 1).query())
                : Optional.empty();
    }

    private Optional<Line> own() {
        return Optional.ofNullable(place.viewerId()).flatMap(standings::lineOf);
    }

    private int pages() {
        return Math.max(1, (size() + LINES - 1) / LINES);
    }
}
