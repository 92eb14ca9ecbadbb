package stringent.problem.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Steers the parser, with characters that Unicode keeps out of all text, past two rules of CommonMark that misread
 * statements and that no extension can change. {@link #remove} undoes it in the output.
 */
final class Masks {
    private static final char BAR = '\uFDD0';
    private static final String LETTER = "\uFDD1";

    private static final Pattern UNDER_HEAD = Pattern.compile("(?=.*\\|)(?=.*-)[-:|> \\t]++");
    private static final Pattern LEAD = Pattern.compile("^[> \\t]*+");

    private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]";
    private static final String SIGN = "[\\p{P}\\p{S}&&[^*~\\\\]]";
    private static final String WIDE_SIGN = "[\\p{P}&&[\\u3000-\\u303F\\uFF00-\\uFFEF]]";
    private static final String MARKS = "(?:\\*{1,3}|~~)";
    private static final Pattern BESIDE_MARKS = Pattern.compile(String.join(
            "|",
            "(?=[*~])(?<=" + SIGN + ")(?=" + MARKS + UNSPACED + ")",
            "(?=[*~])(?<=" + WIDE_SIGN + ")(?=" + MARKS + "[\\p{L}\\d])",
            "(?<=[*~])(?<=" + UNSPACED + MARKS + ")(?=" + SIGN + ")",
            "(?<=[*~])(?<=[\\p{L}\\d]" + MARKS + ")(?=" + WIDE_SIGN + ")"));

    private Masks() {}

    /**
     * Marks between a sign and a letter open or close no emphasis, which suits only scripts that put spaces between
     * words. So an unseen letter is put beside the sign.
     */
    static String apply(String markdown) {
        return BESIDE_MARKS.matcher(withTablesWhole(markdown)).replaceAll(LETTER);
    }

    static String remove(String output) {
        return output.replace(BAR, '|').replace(LETTER, "");
    }

    /** Every bar ends a cell, and the cells that a row has too many are dropped. */
    private static String withTablesWhole(String markdown) {
        List<String> lines = new ArrayList<>(markdown.lines().toList());
        int columns = 0;
        for (int i = 1; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.indexOf('|') < 0) {
                columns = 0;
            } else if (columns > 0) {
                lines.set(i, withSpareCellsJoined(withBarsKept(line, columns), columns));
            } else if (UNDER_HEAD.matcher(line).matches()) {
                columns = borders(line).size() + 1;
                lines.set(i - 1, withBarsKept(lines.get(i - 1), columns));
            }
        }
        return String.join("\n", lines);
    }

    /** Only a row with too many cells is touched, so that "| 5$ | 6$ |" keeps its two. */
    private static String withBarsKept(String row, int columns) {
        if (borders(row).size() < columns) {
            return row;
        }
        char[] masked = row.toCharArray();
        for (int i = 0; i < masked.length; ) {
            int end = i + lengthOfPiece(row, i);
            for (int inside = i + 1; inside < end - 1; inside++) {
                masked[inside] = isBar(row, inside) ? BAR : masked[inside];
            }
            i = end;
        }
        return new String(masked);
    }

    /** Of the formula, code span, escape or single character that starts here. */
    private static int lengthOfPiece(String row, int start) {
        return switch (row.charAt(start)) {
            case '\\' -> 2;
            case '$' -> Formula.at(row, start).map(Formula::length).orElse(1);
            case '`' -> Math.max(start, row.indexOf('`', start + 1)) + 1 - start;
            default -> 1;
        };
    }

    private static String withSpareCellsJoined(String row, int columns) {
        // Empty cells at the end lose nothing.
        int end = row.length();
        while (end > 0 && "| \t".indexOf(row.charAt(end - 1)) >= 0) {
            end--;
        }
        char[] masked = row.toCharArray();
        for (int border : borders(row).stream().skip(columns - 1L).toList()) {
            masked[border] = border < end ? BAR : '|';
        }
        return new String(masked);
    }

    /** Where the bars between cells are: those at the two ends of the row do not count. */
    private static List<Integer> borders(String row) {
        int first = row.length() - LEAD.matcher(row).replaceFirst("").length();
        int last = row.stripTrailing().length() - 1;
        List<Integer> borders = new ArrayList<>();
        for (int i = first + 1; i < last; i++) {
            if (isBar(row, i)) {
                borders.add(i);
            }
        }
        return borders;
    }

    private static boolean isBar(String row, int index) {
        return row.charAt(index) == '|' && row.charAt(index - 1) != '\\';
    }
}
