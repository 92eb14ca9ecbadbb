package stringent.scoreboard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stringent.course.grade.GradedWork;
import stringent.course.grade.StudentGrades;

/** The sheets of a whole class, by account. They hold the problems' points, and so no manual adjustment. */
record Sheets(GradedWork graded, List<Column> columns, Map<Long, Sheet> byAccount) {

    /** The result does not depend on {@code earlier}, which only saves work. */
    @SuppressWarnings("ReferenceEquality") // Unchanged grades are the same instance; comparing them would read it all.
    static Sheets of(GradedWork graded, List<Column> columns, @Nullable Sheets earlier) {
        Map<Long, Sheet> kept = earlier != null && earlier.columns.equals(columns) ? earlier.byAccount : Map.of();
        Map<Long, Sheet> sheets = new HashMap<>();
        for (StudentGrades grades : graded.grades()) {
            Sheet old = kept.get(grades.student().accountId());
            Sheet sheet = old != null && old.grades() == grades ? old : Sheet.of(grades, columns, Set.of());
            sheets.put(sheet.accountId(), sheet);
        }
        return new Sheets(graded, columns, sheets);
    }
}
