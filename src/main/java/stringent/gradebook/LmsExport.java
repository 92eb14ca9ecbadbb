package stringent.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stringent.course.Member;
import stringent.course.assignment.Assignment;
import stringent.course.grade.CourseWork;
import stringent.files.UserError;
import stringent.roster.Roster;
import stringent.roster.RosterFormat;
import stringent.roster.RosterLimits;
import stringent.roster.Table.Row;

/** An instructor's gradebook export, to be handed back with one column filled in. */
public final class LmsExport {
    private static final String EXCUSED = "EX";

    private final Roster export;
    private final GradeColumns columns;
    private final LmsDialect dialect;
    private final Matching matching;

    /** A table may have cells beyond its last heading, and they are kept. */
    private final int width;

    private final String title;
    private final BigDecimal maxPoints;
    private final Map<Long, BigDecimal> pointsByAccount = new HashMap<>();

    /** With no assignment, the grade is the course's total. */
    public LmsExport(Roster export, CourseWork work, @Nullable Assignment assignment) {
        if (export.format() == RosterFormat.LIST || export.table().header().isEmpty()) {
            throw new UserError("This file has no header row. Send the gradebook as your LMS exported it.");
        }
        if (export.hasBlocks()) {
            throw new UserError(
                    "This list stands in blocks side by side. To have it filled in, give each student a row.");
        }
        this.export = export;
        this.columns = new GradeColumns(export);
        this.dialect = new LmsDialect(export, columns.numerals());
        this.matching = Matching.of(export, work.students());
        this.width = export.table().rows().stream()
                .mapToInt(row -> filledWidth(row.cells()))
                .reduce(export.table().header().size(), Math::max);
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
        return columns.all();
    }

    /** A worksheet's only column, or the only one that has the assignment's title. */
    public Optional<GradeColumn> likeliestColumn() {
        List<GradeColumn> likely = columns().stream()
                .filter(column -> format() == RosterFormat.MOODLE_WORKSHEET
                        || column.title().equalsIgnoreCase(title))
                .toList();
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    /** A column to add, if the LMS makes a new assignment of one. Moodle's file cannot say what that is out of. */
    public Optional<GradeColumn> newColumn() {
        return dialect.takesNewColumn()
                ? Optional.of(new GradeColumn(width, title, format() == RosterFormat.MOODLE ? null : maxPoints))
                : Optional.empty();
    }

    /** The ending that the filled file's name needs, such as {@code .csv}. */
    public String extension() {
        return dialect.extension();
    }

    /**
     * Works out the grades for a column. Rows of strangers, and students whom Canvas has excused, get none.
     *
     * @param scale whether to scale the grades to the column's points possible, which must then be known
     */
    public Filling filling(GradeColumn column, boolean scale) {
        if (matching.byRow().isEmpty()) {
            throw new UserError("Nobody in this file is a student of the course, by username, student id or email.");
        }
        BigDecimal outOf = scale ? column.outOf() : maxPoints;
        if (outOf == null) {
            throw new UserError("The file does not say what \"%s\" is out of. Give its points, or turn scaling off."
                    .formatted(column.title()));
        }
        List<Filling.Entry> entries = new ArrayList<>();
        for (Row row : export.table().rows()) {
            Member student = matching.byRow().get(row.number());
            String before = row.text(column.index());
            if (student != null && !before.equalsIgnoreCase(EXCUSED)) {
                BigDecimal points = pointsByAccount.getOrDefault(student.accountId(), BigDecimal.ZERO);
                entries.add(new Filling.Entry(row.number(), student, points, before, scaled(points, outOf)));
            }
        }
        return new Filling(
                column, outOf, entries, FillingWarnings.of(export, columns.numerals(), column, outOf, entries));
    }

    private BigDecimal scaled(BigDecimal points, BigDecimal outOf) {
        return maxPoints.signum() == 0 ? points : points.multiply(outOf).divide(maxPoints, 2, RoundingMode.HALF_UP);
    }

    /** The file with the grades in it, and every other cell as it came. */
    public byte[] write(Filling filling) {
        int column = filling.column().index();
        int newWidth = Math.max(width, column + 1);
        List<Row> rows = export.table().rows();
        RosterLimits.checkCells((long) newWidth * rows.size());
        List<String> header = cells(export.table().header(), newWidth);
        Map<Integer, List<String>> byRow = new LinkedHashMap<>();
        rows.forEach(row -> byRow.put(row.number(), cells(row.cells(), newWidth)));
        Map<Integer, BigDecimal> written = new HashMap<>();
        filling.entries().forEach(entry -> written.put(entry.row(), entry.grade()));
        if (column == width) {
            header.set(
                    column, Spreadsheet.text(dialect.newHeading(filling.column().title())));
            columns.pointsPossibleRow().ifPresent(row -> written.put(row.number(), filling.outOf()));
        }
        written.forEach((row, number) -> Objects.requireNonNull(byRow.get(row)).set(column, dialect.number(number)));
        List<List<String>> titles = export.table().titles().stream()
                .map(row -> cells(row.cells(), 0))
                .toList();
        return dialect.write(titles, header, List.copyOf(byRow.values()), column);
    }

    private List<String> cells(List<String> row, int least) {
        List<String> cells = new ArrayList<>(row.subList(0, filledWidth(row)));
        cells.replaceAll(dialect::handedBack);
        while (cells.size() < least) {
            cells.add("");
        }
        return cells;
    }

    private static int filledWidth(List<String> row) {
        int filled = row.size();
        while (filled > 0 && row.get(filled - 1).isEmpty()) {
            filled--;
        }
        return filled;
    }
}
