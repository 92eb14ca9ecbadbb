package stringent.gradebook;

import java.math.BigDecimal;
import java.util.List;
import stringent.course.Member;

/**
 * The grades that go into one column of an export, to be looked over before they do.
 *
 * @param outOf what the written grades are out of
 * @param warnings what the LMS will refuse or change, and what the file will overwrite
 */
public record Filling(GradeColumn column, BigDecimal outOf, List<Entry> entries, List<String> warnings) {

    /**
     * One cell.
     *
     * @param points the grade here
     * @param before what the file has in the cell
     * @param grade what is written into it
     */
    public record Entry(int row, Member student, BigDecimal points, String before, BigDecimal grade) {}
}
