package stringent.algorithms;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stringent.algorithms.Twins.OfOneString;
import stringent.algorithms.Twins.OfTwoStrings;

class ExhaustiveTest {
    @ParameterizedTest
    @EnumSource
    void agreesWithItsTwinOnEveryBinaryStringToFifteenLetters(OfOneString algorithm) {
        compareAll(algorithm, Words.upTo(15, "ab"), 65_535);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithItsTwinOnEveryTernaryStringToEightLetters(OfOneString algorithm) {
        compareAll(algorithm, Words.upTo(8, "abc"), 9_841);
    }

    @ParameterizedTest
    @EnumSource
    void agreesWithItsTwinOnEveryShortPair(OfTwoStrings algorithm) {
        comparePairs(algorithm, Words.upTo(9, "ab"), Words.upTo(5, "ab"));
        comparePairs(algorithm, Words.upTo(5, "abc"), Words.upTo(3, "abc"));
    }

    @Test
    void ahoCorasickAgreesWithItsTwinOnEverySmallSet() {
        List<String> patterns = Words.upTo(3, "ab");
        List<String> texts = Words.upTo(6, "ab");
        Twins.compareAhoCorasickOn(List.of(), texts);
        for (int i = 0; i < patterns.size(); i++) {
            Twins.compareAhoCorasickOn(List.of(patterns.get(i)), texts);
            for (int j = 0; j < patterns.size(); j++) {
                Twins.compareAhoCorasickOn(List.of(patterns.get(i), patterns.get(j)), Words.upTo(4, "abc"));
                for (int k = j; i <= j && k < patterns.size(); k++) {
                    Twins.compareAhoCorasickOn(List.of(patterns.get(j), patterns.get(k), patterns.get(i)), texts);
                }
            }
        }
    }

    @Test
    void theInverseTransformRefusesExactlyTheStringsThatAreNoTransform() {
        List<String> words = Words.upTo(6, "abc");
        Set<String> transforms = words.stream().map(Naive::burrowsWheeler).collect(toSet());
        for (String last : words) {
            assertThat(catchThrowable(() -> BurrowsWheeler.inverse(last)) instanceof IllegalArgumentException)
                    .as(last)
                    .isEqualTo(!transforms.contains(last));
        }
    }

    private static void compareAll(OfOneString algorithm, List<String> words, int expectedCount) {
        assertThat(words).hasSize(expectedCount);
        words.parallelStream().forEach(algorithm::compareOn);
    }

    private static void comparePairs(OfTwoStrings algorithm, List<String> texts, List<String> patterns) {
        for (String text : texts) {
            patterns.parallelStream().forEach(pattern -> algorithm.compareOn(text, pattern));
        }
    }
}
