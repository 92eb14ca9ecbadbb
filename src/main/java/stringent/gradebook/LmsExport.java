package stringent.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.grade.CourseWork;
import stringent.course.grade.Points;
import stringent.files.UserError;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;
import stringent.roster.RosterLimits;
import stringent.roster.Table.Row;

/** An instructor's gradebook export, to be handed back with one column filled in. */
public final class LmsExport {
    private static final String EXCUSED = "EX";

    private final Roster export;
    private final LmsDialect dialect;
    private final Matching matching;
    private final String title;
    private final BigDecimal maxPoints;
    private final Map<Long, BigDecimal> pointsByAccount = new HashMap<>();

    /** With no assignment, the grade is the course's total. */
    public LmsExport(Roster export, CourseWork work, @Nullable Assignment assignment) {
        if (export.format() == RosterFormat.LIST || export.table().header().isEmpty()) {
            throw new UserError("This file has no header row. Send the gradebook as your LMS exported it.");
        }
        this.export = export;
        this.dialect = new LmsDialect(export);
        this.matching = Matching.of(export, work.students());
        this.title = assignment == null ? work.course().name() : assignment.title();
        this.maxPoints = assignment == null ? work.maxPoints() : assignment.maxPoints();
        work.grades()
                .forEach(own -> pointsByAccount.put(
                        own.student().accountId(),
                        assignment == null
                                ? own.points()
                                : own.assignment(assignment.id()).points()));
    }

    public RosterFormat format() {
        return export.format();
    }

    public Matching matching() {
        return matching;
    }

    /** What the grades are out of here. */
    public BigDecimal maxPoints() {
        return maxPoints;
    }

    public List<GradeColumn> columns() {
        return GradeColumn.of(export);
    }

    /** The column that has the assignment's title, if there is one. */
    public Optional<GradeColumn> likeliestColumn() {
        return columns().stream()
                .filter(column -> column.title().equalsIgnoreCase(title))
                .findFirst();
    }

    public boolean takesNewColumn() {
        return dialect.takesNewColumn();
    }

    /** The ending that the filled file's name needs, such as {@code .csv}. */
    public String extension() {
        return dialect.extension();
    }

    /**
     * Fills the column at an index. Rows of strangers, and students whom Canvas has excused, keep their value.
     *
     * @param scale whether to scale the grades to the column's points possible, where the export states them
     */
    public byte[] fill(int columnIndex, boolean scale) {
        GradeColumn column = columns().stream()
                .filter(candidate -> candidate.index() == columnIndex)
                .findFirst()
                .orElseThrow(() -> new UserError("Choose one of the file's grade columns."));
        return write(cells(width()), columnIndex, scale ? column.outOf() : null);
    }

    /** Adds a column for the grades, from which the LMS makes a new assignment. */
    public byte[] fillNewColumn() {
        if (!takesNewColumn()) {
            throw new UserError(
                    "Create the column in " + format().label() + " first, then export the gradebook again.");
        }
        int index = width();
        List<List<String>> cells = cells(index + 1);
        cells.get(0).set(index, dialect.newHeading(title));
        GradeColumn.pointsPossibleRow(export)
                .ifPresent(row -> cells.get(1 + export.table().rows().indexOf(row))
                        .set(index, dialect.number(Points.text(maxPoints))));
        return write(cells, index, null);
    }

    private byte[] write(List<List<String>> cells, int column, @Nullable BigDecimal outOf) {
        if (matching.byRow().isEmpty()) {
            throw new UserError("Nobody in this file is a student of the course, by username, student id or email.");
        }
        List<Row> rows = export.table().rows();
        for (int i = 0; i < rows.size(); i++) {
            Member student = matching.byRow().get(rows.get(i).number());
            if (student != null && !rows.get(i).text(column).equalsIgnoreCase(EXCUSED)) {
                cells.get(i + 1).set(column, dialect.number(Points.text(points(student, outOf))));
            }
        }
        return dialect.write(cells, column);
    }

    private BigDecimal points(Member student, @Nullable BigDecimal outOf) {
        BigDecimal points = pointsByAccount.getOrDefault(student.accountId(), BigDecimal.ZERO);
        return outOf == null || maxPoints.signum() == 0
                ? points
                : points.multiply(outOf).divide(maxPoints, 2, RoundingMode.HALF_UP);
    }

    private int width() {
        return export.table().header().size();
    }

    /** The header and the rows, cut or padded to one width. */
    private List<List<String>> cells(int width) {
        RosterLimits.checkCells((long) width * export.table().rows().size());
        List<List<String>> cells = new ArrayList<>(List.of(padded(export.table().header(), width)));
        export.table().rows().forEach(row -> cells.add(padded(row.cells(), width)));
        return cells;
    }

    private List<String> padded(List<String> row, int width) {
        List<String> cells = new ArrayList<>(row.subList(0, Math.min(row.size(), width())));
        while (cells.size() < width) {
            cells.add("");
        }
        return cells;
    }
}
