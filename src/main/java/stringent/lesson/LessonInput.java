package stringent.lesson;

import java.util.List;
import java.util.regex.Pattern;
import stringent.files.UserError;

/**
 * What a picture is drawn for.
 *
 * @param pattern empty for none; where a lesson takes several, they are separated by spaces
 */
public record LessonInput(String text, String pattern) {
    /** The most letters in the text, and in the pattern or patterns, of a picture that is drawn in rows. */
    static final int MAX_LETTERS = 40;

    private static final Pattern WORD = Pattern.compile("[^ ]+");

    List<String> patterns() {
        return WORD.matcher(pattern).results().map(word -> word.group()).toList();
    }

    /** Refuses a string that cannot be drawn one {@code char} to a cell. */
    static void check(String what, String letters, int maxLetters) {
        if (letters.length() > maxLetters) {
            throw new UserError("A picture has room for " + maxLetters + " letters, but there are " + letters.length()
                    + " in the " + what + ". Try a shorter piece.");
        }
        letters.codePoints()
                .filter(letter -> Character.isISOControl(letter) || !Character.isBmpCodePoint(letter))
                .findFirst()
                .ifPresent(letter -> {
                    String why = Character.isISOControl(letter) ? "cannot be drawn" : "takes two Java chars";
                    throw new UserError(
                            "The character U+%04X in the %s %s. Use another letter.".formatted(letter, what, why));
                });
    }
}
