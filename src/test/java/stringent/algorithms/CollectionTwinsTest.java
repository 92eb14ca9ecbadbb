package stringent.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The algorithms whose input is more than a string or two, against their naive twins. */
class CollectionTwinsTest {
    @Test
    void gridSearchAgreesWithItsTwinOnEverySmallPair() {
        List<List<String>> patterns = grids(2, 2);
        for (List<String> text : grids(3, 3)) {
            patterns.forEach(pattern -> compareGrids(text, pattern));
        }
    }

    @Test
    void gridSearchAgreesWithItsTwinWhereMatchesOverlap() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            compareGrids(nearlyBlank(random, 20), nearlyBlank(random, 6));
        }
    }

    @Test
    void aRaggedGridIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grids.matches(List.of("ab", "a"), List.of("a")))
                .withMessageContaining("2 and 1 letters");
    }

    @Test
    void aBagAgreesWithAListOfItsWords() {
        Random random = new Random(2);
        for (String letters : List.of("a", "ab", "abcdefgh", "\0\u4000\u8000\uc000\uffff")) {
            List<String> words = Words.upTo(3, letters);
            WordBag bag = new WordBag();
            List<String> held = new ArrayList<>();
            for (int step = 0; step < 3000; step++) {
                String word = words.get(random.nextInt(words.size()));
                if (random.nextBoolean()) {
                    bag.add(word);
                    held.add(word);
                } else {
                    assertEquals(held.remove(word), bag.remove(word), word);
                }
                String prefix = words.get(random.nextInt(1 + random.nextInt(words.size())));
                assertEquals(
                        held.stream().filter(each -> each.startsWith(prefix)).count(), bag.countWithPrefix(prefix));
            }
        }
    }

    @Test
    void aBagTakesEveryCharAsAWord() {
        WordBag bag = new WordBag();
        IntStream.rangeClosed(0, Character.MAX_VALUE).forEach(letter -> bag.add((char) letter + "x"));

        assertThat(IntStream.rangeClosed(0, Character.MAX_VALUE).map(letter -> bag.countWithPrefix("" + (char) letter)))
                .containsOnly(1);
    }

    private static void compareGrids(List<String> text, List<String> pattern) {
        assertArrayEquals(
                Naive.gridMatches(text, pattern), Grids.matches(text, pattern), () -> pattern + " in " + text);
    }

    /** Every grid over two letters up to a size, the empty ones too. */
    private static List<List<String>> grids(int height, int width) {
        List<List<String>> grids = new ArrayList<>(List.of(List.of()));
        for (int rows = 1; rows <= height; rows++) {
            for (String cells : Words.upTo(rows * width, "ab")) {
                int columns = cells.length() / rows;
                if (cells.length() % rows == 0) {
                    grids.add(IntStream.range(0, rows)
                            .mapToObj(row -> cells.substring(row * columns, (row + 1) * columns))
                            .toList());
                }
            }
        }
        return grids;
    }

    private static List<String> nearlyBlank(Random random, int side) {
        int width = 1 + random.nextInt(side);
        List<String> rows = new ArrayList<>();
        for (int row = random.nextInt(side); row >= 0; row--) {
            StringBuilder letters = new StringBuilder();
            random.ints(width, 0, 10).forEach(draw -> letters.append(draw == 0 ? 'b' : 'a'));
            rows.add(letters.toString());
        }
        return rows;
    }
}
