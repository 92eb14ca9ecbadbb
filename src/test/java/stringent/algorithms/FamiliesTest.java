package stringent.algorithms;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stringent.algorithms.Twins.OfOneString;
import stringent.algorithms.Twins.OfTwoStrings;
import stringent.shape.word.FamilyWords;

/** The strings that break students' programs, at lengths that the naive twins can still follow. */
class FamiliesTest {
    @ParameterizedTest
    @MethodSource("stringent.shape.word.FamilyWords#names")
    void algorithmsOfOneStringAgreeWithTheirTwins(String family) {
        for (int letters : new int[] {17, 31, 32, 33, 64, 65, 129}) {
            String s = FamilyWords.word(family, letters, letters);
            for (OfOneString algorithm : OfOneString.values()) {
                algorithm.compareOn(s);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("stringent.shape.word.FamilyWords#names")
    void searchesAgreeWithTheirTwinsOnPiecesAndNearMisses(String family) {
        for (int letters : new int[] {63, 256, 257}) {
            String text = FamilyWords.word(family, letters, letters);
            List<String> patterns = piecesAndNearMisses(text, 6, text.length());
            for (OfTwoStrings algorithm : OfTwoStrings.values()) {
                patterns.forEach(pattern -> algorithm.compareOn(text, pattern));
            }
            Twins.compareAhoCorasickOn(patterns, List.of(text));
        }
    }

    /** Some substrings, of lengths from 1 up to the longest asked for, and each again with one letter changed. */
    static List<String> piecesAndNearMisses(String text, int pieces, int longest) {
        Random random = new Random(text.length());
        List<String> patterns = new ArrayList<>();
        for (int i = 0; i < pieces; i++) {
            int length = (int) Math.pow(longest, i / (pieces - 1.0));
            int start = random.nextInt(text.length() - length + 1);
            char[] piece = text.substring(start, start + length).toCharArray();
            patterns.add(new String(piece));
            int changed = random.nextInt(length);
            piece[changed] = piece[changed] == 'a' ? 'b' : 'a';
            patterns.add(new String(piece));
        }
        return patterns;
    }
}
