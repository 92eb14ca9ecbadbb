package stringent.lesson;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stringent.files.UserError;

/**
 * What the Burrows-Wheeler transform works on.
 *
 * @param letters ends in its only end mark
 * @param typedAsTransform whether the reader gave its transform, and so wants only the way back
 */
record EndedText(String letters, boolean typedAsTransform) {
    private static final String END_MARKS = "$#";

    /** Whatever else the text holds, the end mark sorts before it. */
    static final Comparator<Character> LETTER_ORDER =
            Comparator.comparingInt(letter -> isEndMark(letter) ? -1 : letter);

    /** A text gets an end mark if it has none. With the mark anywhere but last, it is taken for a transform. */
    static EndedText read(String typed) {
        int[] marks = IntStream.range(0, typed.length())
                .filter(i -> isEndMark(typed.charAt(i)))
                .toArray();
        if (marks.length > 1) {
            throw new UserError("Use at most one end mark, $ or #. This text has %d.".formatted(marks.length));
        }
        if (marks.length == 0) {
            return new EndedText(typed + END_MARKS.charAt(0), false);
        }
        return marks[0] == typed.length() - 1
                ? new EndedText(typed, false)
                : new EndedText(undo(typed, marks[0]), true);
    }

    /** The starts of the rotations, least first. */
    List<Integer> sortedStarts() {
        return IntStream.range(0, letters.length())
                .boxed()
                .sorted(this::compare)
                .toList();
    }

    String rotation(int start) {
        return letters.substring(start) + letters.substring(0, start);
    }

    /** For each place in the sorted letters of {@code last}, where that copy of the letter stands in {@code last}. */
    static List<Integer> stableOrder(String last) {
        return IntStream.range(0, last.length())
                .boxed()
                .sorted(Comparator.comparing(last::charAt, LETTER_ORDER))
                .toList();
    }

    private int compare(int a, int b) {
        int shared = 0;
        while (a != b && letters.charAt(a + shared) == letters.charAt(b + shared)) {
            shared++;
        }
        return LETTER_ORDER.compare(letters.charAt(a + shared), letters.charAt(b + shared));
    }

    private static String undo(String last, int mark) {
        List<Integer> order = stableOrder(last);
        StringBuilder text = new StringBuilder();
        for (int row = order.get(mark); row != mark; row = order.get(row)) {
            text.append(last.charAt(row));
        }
        if (text.length() < last.length() - 1) {
            throw new UserError(
                    "No text has this transform: the walk back ends after %d of its %d letters. To transform it, put the end mark last."
                            .formatted(text.length() + 1, last.length()));
        }
        return text.append(last.charAt(mark)).toString();
    }

    private static boolean isEndMark(char letter) {
        return END_MARKS.indexOf(letter) >= 0;
    }
}
