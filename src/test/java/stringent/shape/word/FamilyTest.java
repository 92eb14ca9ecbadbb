package stringent.shape.word;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stringent.algorithms.Kmp;
import stringent.shape.text.Text;

class FamilyTest {
    @ParameterizedTest
    @CsvSource({
        "ONE_LETTER, 5, aaaaa",
        "OTHER_AT_START, 5, baaaa",
        "OTHER_IN_MIDDLE, 5, aabaa",
        "OTHER_AT_END, 5, aaaab",
        "FIBONACCI, 21, abaababaabaababaababa",
        "THUE_MORSE, 17, abbabaabbaababba",
        "ZIMIN, 15, abacabadabacaba",
        "GROWING_RUNS, 14, abaabaaabaaaab"
    })
    void namedWordsAreTheKnownOnes(Family family, int length, String word) {
        assertThat(spelt(family, length, 1)).isEqualTo(word);
    }

    @Test
    void theFibonacciWordStaysExactAtLength() {
        String previous = "a";
        String word = "ab";
        while (word.length() < 1_000_000) {
            String next = word + previous;
            previous = word;
            word = next;
        }
        assertThat(spelt(Family.FIBONACCI, word.length(), 1).equals(word)).isTrue();
    }

    @Test
    void aDeBruijnWordRepeatsNoWindow() {
        String word = spelt(Family.DE_BRUIJN, 1024, 1);
        assertThat(IntStream.rangeClosed(0, 1014).mapToObj(i -> word.substring(i, i + 10)))
                .doesNotHaveDuplicates();
    }

    @Test
    void structuredFamiliesKeepTheirStructureUnderEverySeed() {
        for (long seed = 0; seed < 50; seed++) {
            for (Family family : new Family[] {Family.EVEN_PALINDROME, Family.ODD_PALINDROME, Family.TWO_PERIODS}) {
                String word = spelt(family, 41, seed);
                assertThat(word).isEqualTo(new StringBuilder(word).reverse().toString());
            }
            assertThat(period(spelt(Family.SHORT_PERIOD, 500, seed))).isBetween(2, 5);
            assertThat(period(spelt(Family.BROKEN_SHORT_PERIOD, 500, seed))).isGreaterThan(400);
            assertThat(spelt(Family.EVERY_LETTER, 26, seed).chars().distinct()).hasSize(26);
        }
    }

    private static int period(String word) {
        return word.length() - Kmp.prefixFunction(word)[word.length() - 1];
    }

    private static String spelt(Family family, int length, long seed) {
        Word word = family.make(length, 26, new Dice(seed));
        return spelled(word);
    }

    static String spelled(Word word) {
        return new Text(word.length(), at -> 'a' + word.at(at) % 26).toString();
    }
}
