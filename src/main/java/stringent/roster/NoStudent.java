package stringent.roster;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stringent.roster.Notice.Kind;
import stringent.roster.Table.Row;

/** Knows the rows of a table that are not people. It is shown them in order. */
final class NoStudent {
    private static final Set<String> SUMMARIES = Set.of("total", "totals", "sum", "average", "count", "合计", "总计");
    private static final Set<String> TOTALS = Set.of("total", "totals", "合计", "总计");
    private static final Set<String> TEST_STUDENTS = Set.of("studenttest", "teststudent");
    private static final int HEADINGS_TRIED = 20;

    private final RosterFormat format;
    private final Table table;
    private final Columns columns;
    private final List<ColumnKind> fields;
    private final boolean idsAreRegular;

    /** The row at which a table with other columns began; 0 while there is none. */
    private int otherHeaderRow;

    NoStudent(RosterFormat format, Table table, Columns columns) {
        this.format = format;
        this.table = table;
        this.columns = columns;
        this.fields = Stream.of(ColumnKind.values())
                .filter(field -> field.identifies() && columns.has(field))
                .toList();
        List<String> ids = columns.sample(ColumnKind.ID);
        this.idsAreRegular = 2
                        * ids.stream()
                                .map(Cells::wholeNumber)
                                .filter(Cells::looksLikeId)
                                .count()
                > ids.size();
    }

    /** Why a row gives no person, given what it holds for each field that it fills. */
    Optional<Notice> notice(Row row, List<String> values, String name, String username) {
        if (isHeader(row, values)) {
            otherHeaderRow = fields.stream().allMatch(field -> heads(row, field)) ? 0 : row.number();
            return skipped(row, otherHeaderRow == 0 ? "The header again." : "The header of another table.");
        }
        if (otherHeaderRow > 0) {
            return Optional.of(new Notice(
                    row.number(),
                    Kind.PROBLEM,
                    "The columns change at row %d. Import that table by itself.".formatted(otherHeaderRow)));
        }
        List<String> keys = values.stream().map(Cells::key).toList();
        if (keys.stream().allMatch(String::isEmpty) || values.get(0).startsWith("# ")) {
            return skipped(row, "No person is named here.");
        }
        if (keys.contains("pointspossible")) {
            return skipped(row, "\"Points Possible\" is not a student.");
        }
        // A spreadsheet sums the ids as readily as the scores.
        boolean summed = TOTALS.contains(Cells.key(name)) && values.stream().noneMatch(Cells::isEmail);
        if (summed || (keys.size() == 1 && SUMMARIES.contains(keys.get(0)))) {
            return skipped(row, "A summary row.");
        }
        if (isCaption(row)) {
            return skipped(row, "\"%s\" stands alone, and is no id.".formatted(Cells.clip(values.get(0))));
        }
        return isTestStudent(name, username) ? skipped(row, "The LMS's test student.") : Optional.empty();
    }

    private boolean isHeader(Row row, List<String> values) {
        if (format == RosterFormat.LIST || table.header().isEmpty()) {
            return false;
        }
        if (fields.stream().allMatch(field -> columns.text(row, field).equals(columns.heading(field)))) {
            return true;
        }
        if (values.stream().anyMatch(value -> Cells.isEmail(value) || Cells.looksLikeId(value))) {
            return false;
        }
        List<String> cells =
                new Row(0, row.cells().stream().limit(HEADINGS_TRIED).toList()).filled();
        return cells.stream().anyMatch(ColumnKind::isSureHeading) && Header.fieldsNamedIn(cells) > 1;
    }

    private boolean heads(Row row, ColumnKind field) {
        String text = columns.text(row, field);
        return text.equals(columns.heading(field)) || ColumnKind.named(text).equals(Optional.of(field));
    }

    /** Such as "Group two" or a line for a signature, which a merged cell leaves in the column of ids. */
    private boolean isCaption(Row row) {
        String id = Cells.wholeNumber(columns.text(row, ColumnKind.ID));
        return format == RosterFormat.TABLE
                && fields.size() > 1
                && idsAreRegular
                && !id.isEmpty()
                && !Cells.looksLikeId(id)
                && row.filled().size() == 1;
    }

    private boolean isTestStudent(String name, String username) {
        return username.endsWith("_previewuser")
                || (format == RosterFormat.CANVAS
                        // Its name is translated, but its login is always a digest.
                        && (TEST_STUDENTS.contains(Cells.key(name)) || username.matches("[0-9a-f]{40}")));
    }

    private static Optional<Notice> skipped(Row row, String reason) {
        return Optional.of(new Notice(row.number(), Kind.SKIPPED, reason));
    }
}
