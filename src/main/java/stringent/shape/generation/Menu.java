package stringent.shape.generation;

import static stringent.shape.generation.Palette.ENDS;
import static stringent.shape.generation.Palette.FALLING;
import static stringent.shape.generation.Palette.RISING;
import static stringent.shape.generation.Palette.SENTINELS;
import static stringent.shape.word.Family.ALTERNATING;
import static stringent.shape.word.Family.BROKEN_LONG_PERIOD;
import static stringent.shape.word.Family.BROKEN_SHORT_PERIOD;
import static stringent.shape.word.Family.DE_BRUIJN;
import static stringent.shape.word.Family.EVEN_PALINDROME;
import static stringent.shape.word.Family.EVERY_LETTER;
import static stringent.shape.word.Family.EVERY_LETTER_MIRRORED;
import static stringent.shape.word.Family.FIBONACCI;
import static stringent.shape.word.Family.GROWING_RUNS;
import static stringent.shape.word.Family.LONG_PERIOD;
import static stringent.shape.word.Family.NESTED_BORDERS;
import static stringent.shape.word.Family.NESTED_PALINDROMES;
import static stringent.shape.word.Family.ODD_PALINDROME;
import static stringent.shape.word.Family.ONE_LETTER;
import static stringent.shape.word.Family.OTHER_AT_END;
import static stringent.shape.word.Family.OTHER_AT_START;
import static stringent.shape.word.Family.OTHER_IN_MIDDLE;
import static stringent.shape.word.Family.RANDOM_ALL;
import static stringent.shape.word.Family.RANDOM_THREE;
import static stringent.shape.word.Family.RANDOM_TWO;
import static stringent.shape.word.Family.REPEATS;
import static stringent.shape.word.Family.RUNS;
import static stringent.shape.word.Family.SHORT_PERIOD;
import static stringent.shape.word.Family.THUE_MORSE;
import static stringent.shape.word.Family.TWO_HALVES;
import static stringent.shape.word.Family.WHOLE_COPIES;
import static stringent.shape.word.Family.ZIMIN;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import stringent.shape.GeneratedTest;
import stringent.shape.declaration.InputLayout;
import stringent.shape.generation.Recipe.Packing;
import stringent.shape.kind.Contents.Makeup;
import stringent.shape.word.Dice;
import stringent.shape.word.Family;
import stringent.shape.word.Relation;

/**
 * The recipes of the secret groups. The seed picks letters and random content, never a family or a size, so every site's
 * tests catch the same mistakes.
 */
public final class Menu {
    /** Ten adversarial tests and two typical ones. */
    public static final int AT_LIMIT = 12;

    private static final int LIMIT = Integer.MAX_VALUE;
    private static final int LARGE_WHEN_RATIONED = 20;

    /** An input of several cases is filled to the brim in every test at the limit only while that stays this cheap. */
    private static final int CHEAP_LETTERS = 3_000_000;

    private record Row(Family family, Relation relation, Palette palette, int size) {}

    /** For one string. Relations matter only in the other menus. */
    private static final List<Row> SINGLE = List.of(
            single(ONE_LETTER, RISING, LIMIT),
            single(FIBONACCI, RISING, LIMIT),
            single(OTHER_AT_END, RISING, LIMIT),
            single(OTHER_AT_END, FALLING, LIMIT),
            single(OTHER_IN_MIDDLE, RISING, LIMIT),
            single(OTHER_AT_START, FALLING, LIMIT),
            single(ALTERNATING, ENDS, LIMIT),
            single(BROKEN_SHORT_PERIOD, RISING, LIMIT),
            single(ZIMIN, RISING, LIMIT),
            single(LONG_PERIOD, FALLING, LIMIT),
            single(THUE_MORSE, RISING, 1 << 17),
            single(THUE_MORSE, FALLING, 1 << 16),
            single(THUE_MORSE, SENTINELS, 1 << 11),
            single(TWO_HALVES, FALLING, (1 << 17) + 1),
            single(DE_BRUIJN, RISING, (1 << 16) + 1),
            single(EVEN_PALINDROME, SENTINELS, 1 << 17),
            single(ODD_PALINDROME, ENDS, (1 << 16) - 1),
            single(NESTED_PALINDROMES, SENTINELS, (1 << 15) + 1),
            single(NESTED_BORDERS, ENDS, (1 << 15) - 1),
            single(GROWING_RUNS, FALLING, 100_001),
            single(WHOLE_COPIES, RISING, 1 << 14),
            single(BROKEN_LONG_PERIOD, RISING, (1 << 12) + 1),
            single(RUNS, RISING, (1 << 10) + 1),
            single(EVERY_LETTER_MIRRORED, RISING, (1 << 10) - 1),
            single(REPEATS, ENDS, (1 << 8) + 1));

    /** For a text and one pattern. A miss at each end and in the middle defeats every order of comparing. */
    private static final List<Row> PAIR = List.of(
            new Row(ONE_LETTER, Relation.SAME, RISING, LIMIT),
            new Row(FIBONACCI, Relation.ROTATED, RISING, LIMIT),
            new Row(ONE_LETTER, Relation.FIRST_HALF, ENDS, LIMIT),
            new Row(ONE_LETTER, Relation.MISS_AT_END, RISING, LIMIT),
            new Row(ONE_LETTER, Relation.MISS_IN_MIDDLE, RISING, LIMIT),
            new Row(ONE_LETTER, Relation.MISS_AT_START, FALLING, LIMIT),
            new Row(OTHER_AT_END, Relation.LAST_HALF, FALLING, LIMIT),
            new Row(ONE_LETTER, Relation.SINGLE_LETTER, RISING, LIMIT),
            new Row(ALTERNATING, Relation.MISS_AT_END, ENDS, LIMIT),
            new Row(BROKEN_SHORT_PERIOD, Relation.FIRST_HALF, RISING, LIMIT),
            new Row(THUE_MORSE, Relation.COMPLEMENT, RISING, 1 << 16),
            new Row(THUE_MORSE, Relation.COMPLEMENT_BLOCK, FALLING, 1 << 17),
            new Row(THUE_MORSE, Relation.COMPLEMENT, SENTINELS, 1 << 11),
            new Row(ONE_LETTER, Relation.LONGER, RISING, (1 << 16) - 1),
            new Row(TWO_HALVES, Relation.REVERSED, RISING, (1 << 17) + 1),
            new Row(FIBONACCI, Relation.PIECE, FALLING, (1 << 16) + 1),
            new Row(ZIMIN, Relation.NEAR_MISS, RISING, (1 << 16) - 1),
            new Row(DE_BRUIJN, Relation.SUFFIX, RISING, (1 << 15) + 1),
            new Row(NESTED_BORDERS, Relation.MOSAIC, SENTINELS, 100_001),
            new Row(RUNS, Relation.MOSAIC, ENDS, 1 << 15),
            new Row(GROWING_RUNS, Relation.SHARED_PIECE, FALLING, 1 << 14),
            new Row(SHORT_PERIOD, Relation.SHORT_PIECE, SENTINELS, (1 << 12) + 1),
            new Row(OTHER_IN_MIDDLE, Relation.FIRST_HALF, RISING, (1 << 10) + 1),
            new Row(EVERY_LETTER, Relation.PIECE, RISING, (1 << 10) - 1),
            new Row(RANDOM_TWO, Relation.OTHER_LETTERS, RISING, (1 << 8) + 1));

    /** For a text and a list of patterns. */
    private static final List<Row> LIST = List.of(
            new Row(ONE_LETTER, Relation.LONG_CHAIN, RISING, LIMIT),
            new Row(RANDOM_TWO, Relation.RARE_WORDS, RISING, LIMIT),
            new Row(ONE_LETTER, Relation.SINGLE_LETTER, ENDS, LIMIT),
            new Row(ONE_LETTER, Relation.NESTED_SUFFIXES, RISING, LIMIT),
            new Row(ONE_LETTER, Relation.BRANCHES, FALLING, LIMIT),
            new Row(RANDOM_ALL, Relation.FULL_TRIE, RISING, LIMIT),
            new Row(FIBONACCI, Relation.NESTED_SUFFIXES, RISING, LIMIT),
            new Row(ALTERNATING, Relation.SAME, ENDS, LIMIT),
            new Row(DE_BRUIJN, Relation.ALL_SHORT_WORDS, RISING, LIMIT),
            new Row(OTHER_AT_END, Relation.MISS_IN_MIDDLE, RISING, LIMIT),
            new Row(THUE_MORSE, Relation.COMPLEMENT_BLOCK, RISING, 1 << 17),
            new Row(THUE_MORSE, Relation.MIXED, FALLING, 1 << 16),
            new Row(OTHER_AT_END, Relation.NESTED_SUFFIXES, RISING, (1 << 16) + 1),
            new Row(OTHER_AT_START, Relation.NESTED_PREFIXES, FALLING, (1 << 16) - 1),
            new Row(SHORT_PERIOD, Relation.DUPLICATES, SENTINELS, (1 << 17) + 1),
            new Row(ZIMIN, Relation.MIXED, RISING, (1 << 16) - 1),
            new Row(FIBONACCI, Relation.BRANCHES, RISING, (1 << 15) + 1),
            new Row(NESTED_BORDERS, Relation.MOSAIC, ENDS, 100_001),
            new Row(NESTED_PALINDROMES, Relation.MIXED, SENTINELS, 1 << 15),
            new Row(RUNS, Relation.MIXED, RISING, 1 << 14),
            new Row(GROWING_RUNS, Relation.NEAR_MISS, FALLING, 1 << 14),
            new Row(RANDOM_ALL, Relation.ALL_SHORT_WORDS, RISING, 100_001),
            new Row(REPEATS, Relation.MOSAIC, RISING, (1 << 10) + 1),
            new Row(EVERY_LETTER, Relation.SHORT_PIECE, RISING, (1 << 10) - 1),
            new Row(ONE_LETTER, Relation.LONGER, RISING, (1 << 8) + 1));

    private static final List<Row> TYPICAL = List.of(
            new Row(RANDOM_TWO, Relation.SHORT_PIECE, RISING, 100),
            new Row(RANDOM_ALL, Relation.PIECE, RISING, 300),
            new Row(RANDOM_THREE, Relation.MOSAIC, ENDS, 1_000),
            new Row(RANDOM_TWO, Relation.NEAR_MISS, SENTINELS, 3_000),
            new Row(RANDOM_ALL, Relation.SHORT_PIECE, RISING, 10_000),
            new Row(RANDOM_THREE, Relation.SHARED_PIECE, FALLING, 30_000),
            new Row(RANDOM_TWO, Relation.UNRELATED, RISING, 100_000),
            new Row(RANDOM_ALL, Relation.SUFFIX, RISING, 200_000),
            new Row(RANDOM_TWO, Relation.SHORT_PIECE, ENDS, LIMIT),
            new Row(RANDOM_ALL, Relation.SHARED_PIECE, RISING, LIMIT));

    /** By their places, the rows that generator 2 has instead. */
    private static final Map<Integer, Row> BETTER_SINGLE = Map.of(
            9, single(Family.PLANTED_REPEAT, FALLING, LIMIT),
            11, single(THUE_MORSE, FALLING, 1 << 18),
            13, single(Family.STAIRCASE, FALLING, (1 << 17) + 1),
            20, single(WHOLE_COPIES, RISING, 1 << 17));

    private static final Map<Integer, Row> BETTER_PAIR = Map.of(
            9, new Row(SHORT_PERIOD, Relation.FEW_MISSES, RISING, LIMIT),
            15, new Row(FIBONACCI, Relation.EDITED, FALLING, (1 << 16) + 1),
            22, new Row(OTHER_IN_MIDDLE, Relation.FEW_MISSES, RISING, (1 << 10) + 1));

    private static final Map<Integer, Row> BETTER_LIST = Map.of(
            7, new Row(ALTERNATING, Relation.NESTED_PREFIXES, ENDS, LIMIT),
            21, new Row(RANDOM_ALL, Relation.ALL_SHORT_WORDS, SENTINELS, 1 << 18));

    private static final Map<Integer, Row> BETTER_TYPICAL = Map.of(
            1, new Row(RANDOM_ALL, Relation.FEW_MISSES, RISING, 300),
            5, new Row(RANDOM_THREE, Relation.EDITED, FALLING, 30_000),
            7, new Row(RANDOM_ALL, Relation.SUBSEQUENCE, RISING, 200_000));

    /** By a test's place in its group. The first tests have none, so that no wildcard can hide their one miss. */
    private static final List<Integer> WILDCARD_ONE_IN = List.of(0, 0, 2, 0, 0, 0, 0, 8, 0, 3, 0, 0, 0, 2, 50, 8);

    private Menu() {}

    public static List<GeneratedTest> adversarial(InputLayout layout, long seed) {
        List<Row> rows = hasList(layout) ? LIST : hasPair(layout) ? PAIR : SINGLE;
        Map<Integer, Row> better = hasList(layout) ? BETTER_LIST : hasPair(layout) ? BETTER_PAIR : BETTER_SINGLE;
        return tests(layout, improved(layout, rows, better), layout.testsAtLimit(), Dice.at(seed, 1));
    }

    public static List<GeneratedTest> typical(InputLayout layout, long seed) {
        List<Row> rows = improved(layout, TYPICAL, BETTER_TYPICAL).stream()
                .map(row -> hasList(layout) && row.relation != Relation.SHORT_PIECE
                        ? new Row(row.family, Relation.MIXED, row.palette, row.size)
                        : row)
                .toList();
        return tests(layout, rows, layout.testsAtLimit() - (AT_LIMIT - 2), Dice.at(seed, 2));
    }

    private static List<Row> improved(InputLayout layout, List<Row> rows, Map<Integer, Row> better) {
        return IntStream.range(0, rows.size())
                .mapToObj(
                        place -> layout.generator() > 1 ? better.getOrDefault(place, rows.get(place)) : rows.get(place))
                .toList();
    }

    private static List<GeneratedTest> tests(InputLayout layout, List<Row> rows, int allowedAtLimit, long seed) {
        List<GeneratedTest> tests = new ArrayList<>();
        int atLimit = 0;
        for (Row row : rows) {
            int place = tests.size();
            int size = Math.min(row.size, layout.sizeLimit());
            Packing packing = place == rows.size() - 3 ? Packing.MOST_CASES : Packing.ONE_LARGE;
            if (row.size == LIMIT) {
                size = atLimit++ < allowedAtLimit ? size : Math.max(1, size / LARGE_WHEN_RATIONED);
                boolean full = atLimit <= 2 || layout.cases().total() <= CHEAP_LETTERS;
                packing = full ? Packing.ALL_LARGE : Packing.ONE_LARGE;
            }
            int wildcardOneIn = WILDCARD_ONE_IN.get(place % WILDCARD_ONE_IN.size());
            Recipe recipe = new Recipe(row.family, row.relation, row.palette, size, packing, wildcardOneIn, place);
            String name = String.format(Locale.ROOT, "%02d-%s", place + 1, row.family)
                    .toLowerCase(Locale.ROOT)
                    .replace('_', '-');
            tests.add(new GeneratedTest(
                    name,
                    describe(layout, recipe),
                    size,
                    scaled -> InputMaker.make(layout, recipe.withSize(scaled), Dice.at(seed, place))));
        }
        return tests;
    }

    static boolean hasList(InputLayout layout) {
        return layout.contents().stream().anyMatch(field -> field.makeup() == Makeup.LIST);
    }

    private static boolean hasPair(InputLayout layout) {
        return layout.contents().stream().anyMatch(field -> field.like() != null);
    }

    /** For example "one repeated letter (pattern: its first half)". */
    static String describe(InputLayout layout, Recipe recipe) {
        return layout.contents().stream()
                .filter(field -> field.makeup() == Makeup.LIST || field.like() != null)
                .findFirst()
                .map(field -> recipe.family().inWords() + " (" + field.name() + ": "
                        + recipe.relation().inWords() + ")")
                .orElse(recipe.family().inWords());
    }

    private static Row single(Family family, Palette palette, int size) {
        return new Row(family, Relation.SAME, palette, size);
    }
}
