package stringent.roster;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stringent.files.UserError;
import stringent.roster.Grid.Sheet;
import stringent.roster.Table.Row;

/**
 * The sheet of a workbook that holds the class, and the choice behind it.
 *
 * @param unusedSheets the names of the others that are not empty
 */
record Workbook(List<Row> rows, Question question, List<String> unusedSheets) {
    static final String KEY = "sheet";

    static Workbook of(List<Sheet> sheets, @Nullable String answer) {
        List<Sheet> visible = sheets.stream().filter(sheet -> !sheet.hidden()).toList();
        Sheet best = visible.stream()
                .filter(sheet -> answer == null || sheet.name().equals(answer))
                .max(Comparator.comparingInt(Workbook::promise))
                .orElseThrow(() -> new UserError(
                        answer == null
                                ? "The workbook is empty."
                                : "The workbook has no sheet \"%s\".".formatted(Cells.clip(answer))));
        int promise = promise(best);
        boolean open = answer == null
                && visible.stream().filter(sheet -> promise(sheet) == promise).count() > 1;
        List<Question.Option> options = visible.stream().map(Workbook::option).toList();
        return new Workbook(
                best.rows(),
                new Question(KEY, "Which sheet holds the class?", options, best.name(), open),
                sheets.stream()
                        .filter(sheet -> !sheet.equals(best))
                        .map(sheet -> Cells.clip(Cells.tidy(sheet.name())))
                        .toList());
    }

    private static Question.Option option(Sheet sheet) {
        return new Question.Option(
                sheet.name(), sheet.name() + ": " + sheet.rows().size() + " rows");
    }

    private static int promise(Sheet sheet) {
        boolean addresses = sheet.rows().stream()
                .limit(RosterLimits.SAMPLE_ROWS)
                .anyMatch(row -> row.filled().stream().anyMatch(Cells::isEmail));
        return Math.min(2, Header.find(sheet.rows()).fields() + (addresses ? 1 : 0));
    }
}
