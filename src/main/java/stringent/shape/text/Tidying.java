package stringent.shape.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Undoes what editors and browsers do to a text: a byte-order mark, CRs, spaces at line ends, blank lines at the end. */
public final class Tidying {
    /** An editor drops the last line break, which leaves no trace of empty strings at the end. */
    private static final int MOST_LOST_LINES = 3;

    private Tidying() {}

    /** For a text in which spaces at line ends and blank lines mean nothing. */
    public static String whole(String typed) {
        return joined(withoutMark(typed).stripTrailing().lines().map(String::stripTrailing));
    }

    /** The least that makes the text valid, or all if nothing does. */
    public static String until(Predicate<String> isValid, String typed) {
        if (withoutMark(typed).isEmpty() && isValid.test("")) {
            return "";
        }
        String asTyped = joined(withoutMark(typed).lines());
        String whole = whole(typed);
        int end = asTyped.length();
        while (end > 0 && asTyped.charAt(end - 1) == '\n') {
            end--;
        }
        String linesTrimmed = joined(asTyped.lines().map(String::stripTrailing));
        for (String text :
                new LinkedHashSet<>(List.of(asTyped, linesTrimmed, asTyped.substring(0, end) + "\n", whole))) {
            for (int lost = 0; lost <= MOST_LOST_LINES; lost++) {
                String restored = text + "\n".repeat(lost);
                if (isValid.test(restored)) {
                    return restored;
                }
            }
        }
        return whole;
    }

    private static String withoutMark(String typed) {
        return typed.startsWith("\uFEFF") ? typed.substring(1) : typed;
    }

    private static String joined(Stream<String> lines) {
        return lines.collect(Collectors.joining("\n", "", "\n"));
    }
}
