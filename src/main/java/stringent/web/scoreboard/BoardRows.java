package stringent.web.scoreboard;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.unbescape.html.HtmlEscape;
import stringent.course.grade.Points;
import stringent.scoreboard.Column;
import stringent.scoreboard.Line;
import stringent.scoreboard.Scoring;
import stringent.scoreboard.Standings;
import stringent.scoreboard.Tally;

/**
 * Writes a scoreboard's rows, each once for all who see it. A template would evaluate thousands of expressions for each
 * watcher at each change. The name is the only text here that a user chose, and is escaped.
 */
final class BoardRows {
    /** Weak, so that the rows go when their board does. */
    private static final Map<Standings, Map<List<Integer>, BoardRows>> SHARED =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final List<Column> columns;
    private final List<Integer> shownColumns;
    private final boolean icpc;
    private final Map<Long, String> byAccount = new ConcurrentHashMap<>();

    private BoardRows(Standings standings, List<Integer> shownColumns) {
        this.columns = standings.columns();
        this.shownColumns = shownColumns;
        this.icpc = standings.scoring() == Scoring.ICPC;
    }

    static BoardRows of(Standings standings, List<Integer> shownColumns) {
        return SHARED.computeIfAbsent(standings, unused -> new ConcurrentHashMap<>())
                .computeIfAbsent(shownColumns, unused -> new BoardRows(standings, shownColumns));
    }

    String row(Line line, boolean own) {
        return own ? write(line, true) : byAccount.computeIfAbsent(line.accountId(), unused -> write(line, false));
    }

    /** The rank has a line to itself, so that a live update need not send again the rows that merely move down. */
    private String write(Line line, boolean own) {
        StringBuilder html = new StringBuilder(own ? "<tr class=\"own\">" : "<tr>");
        html.append("<td class=\"num\">").append(line.rank()).append("</td>\n<th scope=\"row\">");
        html.append(HtmlEscape.escapeHtml5Xml(line.name()));
        html.append(own ? " <small>(you)</small></th>" : "</th>");
        Tally total = line.total();
        html.append("<td class=\"num total\">").append(icpc ? total.solved() : Points.text(total.points()));
        html.append("</td><td class=\"num\">")
                .append(icpc ? total.penaltyMinutes() : total.solved())
                .append("</td>");
        for (int index : shownColumns) {
            addCell(html, line.cells().get(index), columns.get(index));
        }
        return html.append("</tr>\n").toString();
    }

    private void addCell(StringBuilder html, Tally cell, Column column) {
        if (cell.tries() + cell.pending() == 0) {
            html.append("<td></td>");
            return;
        }
        boolean complete = cell.solved() == column.tasks().size();
        Mark mark = mark(cell, complete);
        html.append("<td class=\"cell ").append(mark.style).append("\"><span role=\"img\" aria-label=\"");
        html.append(mark.meaning)
                .append("\">")
                .append(mark.symbol)
                .append("</span> ")
                .append(figure(cell, column));
        int waiting = complete ? 0 : cell.pending();
        html.append("<small>").append(cell.tries()).append(waiting > 0 ? " + " + waiting : "");
        html.append(cell.tries() == 1 && waiting == 0 ? " try" : " tries").append("</small></td>");
    }

    private Mark mark(Tally cell, boolean complete) {
        if (complete) {
            return cell.firstSolves() > 0 ? Mark.FIRST : Mark.SOLVED;
        }
        if (cell.pending() > 0) {
            return Mark.WAITING;
        }
        return cell.solved() > 0 || (!icpc && cell.points().signum() > 0) ? Mark.PARTLY : Mark.TRIED;
    }

    private String figure(Tally cell, Column column) {
        if (!icpc) {
            return cell.tries() == 0 ? "" : Points.text(cell.points());
        }
        if (column.tasks().size() > 1) {
            return cell.solved() + "/" + column.tasks().size();
        }
        return cell.solved() == 0 ? "" : String.valueOf(cell.solveMinutes());
    }

    private enum Mark {
        FIRST("first", "★", "first to solve"),
        SOLVED("good", "✓", "solved"),
        PARTLY("warn", "◐", "partly solved"),
        WAITING("info", "?", "result not known"),
        TRIED("bad", "✗", "not solved");

        final String style;
        final String symbol;
        final String meaning;

        Mark(String style, String symbol, String meaning) {
            this.style = style;
            this.symbol = symbol;
            this.meaning = meaning;
        }
    }
}
