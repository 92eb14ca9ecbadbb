package stringent.roster;

import java.util.Locale;

/**
 * One row of a roster. What the file does not give is empty.
 *
 * @param row counted from 1, as a spreadsheet shows it
 * @param username never empty, in lower case: the file's username, else its student id or address
 * @param email in lower case
 * @param studentId as written, leading zeros included, but without a spreadsheet's ".0"
 */
public record Person(int row, String username, String name, String email, String studentId, String section) {

    /** What is left of an id that has been through a spreadsheet, for comparing: "0042" and "42.0" give "42". */
    public static String bareId(String studentId) {
        return Cells.wholeNumber(studentId).toLowerCase(Locale.ROOT).replaceFirst("^0+", "");
    }
}
