package stringent.gradebook;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A column of an LMS export that can take grades.
 *
 * @param index from 0; one past the last for a column that is to be added
 * @param title the heading without the LMS's markings
 * @param outOf its points possible, where the export says
 */
public record GradeColumn(int index, String title, @Nullable BigDecimal outOf) {}
