package stringent.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedTestsTest {
    @ParameterizedTest
    @MethodSource("stringent.shape.Shapes#all")
    void everyFamilyIsValidAtEveryScale(Shape shape) {
        // Some lists have hundreds of letters for each in the lead.
        int large = shape.layout().mostLettersInCase() > 50L * shape.layout().sizeLimit() ? 400 : 2500;
        Shapes.tests(shape, 7).forEach(test -> {
            // A small test has only its own size.
            for (int size : test.name().matches("\\d+") ? new int[] {1} : new int[] {1, 2, 3, 201, large}) {
                assertThat(Shapes.violation(shape, test.atSize(size).text()))
                        .as("%s at %d of %s", test.name(), size, shape.source())
                        .isEmpty();
            }
        });
        shape.examples()
                .forEach(text -> assertThat(Shapes.violation(shape, text)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"total-matches", "pad-to-repetition", "wildcard-matching"})
    void aDozenValidTestsReachTheSizeLimit(String problem) {
        Shape shape = Shapes.catalogue(problem);
        int limit = problem.equals("wildcard-matching") ? 1 << 19 : 1_000_000;
        List<Input> large = Shapes.tests(shape, 1)
                .map(GeneratedTest::input)
                .filter(input -> input.size() >= limit)
                .toList();
        assertThat(large)
                .hasSize(12)
                .allSatisfy(input ->
                        assertThat(Shapes.violation(shape, input.text())).isEmpty());
    }

    @Test
    void everyCatalogueProblemHasItsThreeGroups() {
        assertThat(Shapes.catalogueNames()).hasSize(43);
        Shapes.catalogueNames().map(Shapes::catalogue).distinct().forEach(shape -> {
            assertThat(shape.tests("small", 0).stream().map(test -> test.input().text()))
                    .hasSizeBetween(295, 300)
                    .doesNotHaveDuplicates();
            assertThat(shape.tests("typical", 0)).hasSize(10);
            assertThat(shape.tests("adversarial", 0).stream().map(GeneratedTest::name))
                    .hasSize(25)
                    .doesNotHaveDuplicates()
                    .isSorted();
        });
    }

    @Test
    void theSmallGroupStartsWithTheVerySmallest() {
        assertThat(texts("borders", "small", 0).limit(6)).containsExactly("a\n", "b\n", "aa\n", "ab\n", "ba\n", "bb\n");
        assertThat(texts("palindrome-symbols", "small", 0)).contains("#\n", "@\n", "$\n", "^\n", "~\n", "!\n");
    }

    @Test
    void theSmallGroupHoldsTheShortestWordWhoseTwoPeriodsDisagreeOnPadding() {
        assertThat(texts("pad-to-repetition", "small", 0).flatMap(String::lines))
                .containsAnyOf("aabaabaaabaabaa", "bbabbabbbabbabb");
    }

    @Test
    void theSeedChangesSecretTestsButNeitherTheirNamesNorTheSmallGroup() {
        Shape shape = Shapes.catalogue("distinct-substrings");
        assertThat(Shapes.tests(shape, 1).map(GeneratedTest::name))
                .isEqualTo(Shapes.tests(shape, 2).map(GeneratedTest::name).toList());
        assertThat(texts("distinct-substrings", "small", 1))
                .isEqualTo(texts("distinct-substrings", "small", 2).toList());
        assertThat(texts("distinct-substrings", "typical", 1))
                .doesNotContainAnyElementsOf(
                        texts("distinct-substrings", "typical", 2).toList());
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, -1, 982451653})
    void everySeedHoldsACollisionOfOverflowingHashes(long seed) {
        List<String> pair = Shapes.catalogue("count-occurrences").tests("adversarial", seed).stream()
                .filter(test -> test.name().equals("13-thue-morse"))
                .flatMap(test -> test.input().text().lines())
                .toList();
        assertThat(pair.get(0)).isNotEqualTo(pair.get(1)).hasSameHashCodeAs(pair.get(1));
        assertThat(hash(pair.get(0), 131)).isEqualTo(hash(pair.get(1), 131));
    }

    @Test
    void theTwoLargestTestsOfExtendedKmpAreWrittenWithoutBeingHeld() throws IOException {
        List<GeneratedTest> largest = Shapes.tests(Shapes.catalogue("extended-kmp"), 3)
                .filter(test -> test.size() > 1_000_000)
                .toList();
        assertThat(largest).extracting(test -> test.input().size()).containsExactly(40_000_000L, 40_000_000L);

        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        largest.get(1).writeTo(OutputStream.nullOutputStream());
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1_000_000);
    }

    private static Stream<String> texts(String problem, String group, long seed) {
        return Shapes.catalogue(problem).tests(group, seed).stream()
                .map(test -> test.input().text());
    }

    private static long hash(String text, long base) {
        return text.chars().asLongStream().reduce(0, (sum, letter) -> sum * base + letter);
    }
}
