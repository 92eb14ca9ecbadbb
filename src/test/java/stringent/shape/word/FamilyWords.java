package stringent.shape.word;

import java.util.Arrays;
import java.util.List;

/** The input families as plain strings of a to z, for tests and benchmarks outside this package. */
public final class FamilyWords {
    private FamilyWords() {}

    public static List<String> names() {
        return Arrays.stream(Family.values()).map(Family::name).toList();
    }

    /** A word of about this many letters. The same arguments give the same word. */
    public static String word(String family, int letters, long seed) {
        Word word = Family.valueOf(family).make(letters, 26, new Dice(seed));
        char[] spelled = new char[word.length()];
        for (int i = 0; i < spelled.length; i++) {
            spelled[i] = (char) ('a' + word.at(i));
        }
        return new String(spelled);
    }
}
