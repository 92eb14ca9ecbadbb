package stringent.shape.generation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import stringent.shape.GeneratedTest;
import stringent.shape.Input;
import stringent.shape.InputSpace;
import stringent.shape.Shape;
import stringent.shape.declaration.InputLayout;
import stringent.shape.generation.Recipe.Packing;
import stringent.shape.search.Enumeration;
import stringent.shape.text.Text;
import stringent.shape.word.Dice;
import stringent.shape.word.Family;
import stringent.shape.word.Relation;

/**
 * The {@code small} group: the very smallest inputs, then crafted ones of growing length. Enumeration alone would not
 * do, since classic mistakes first show at 8 to 11 letters, thousands of inputs in.
 */
public final class SmallTests {
    static final int COUNT = 300;
    private static final int SMALLEST = 62;
    /** Where even the smallest input is larger than this, all 300 would take minutes to build and to judge. */
    private static final int LARGEST_IN_FULL = 3000;

    private static final int TRIES = 10 * COUNT;

    /** Those that are richest in structure stand here more than once. */
    private static final List<Family> FAMILIES = List.of(
            Family.NESTED_BORDERS,
            Family.NESTED_PALINDROMES,
            Family.REPEATS,
            Family.RUNS,
            Family.RANDOM_TWO,
            Family.TWO_PERIODS,
            Family.NESTED_BORDERS,
            Family.BROKEN_SHORT_PERIOD,
            Family.NESTED_PALINDROMES,
            Family.WHOLE_COPIES,
            Family.STURMIAN,
            Family.RANDOM_THREE,
            Family.LONG_PERIOD);

    private static final List<Relation> PAIRS = List.of(
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.FALSE_START,
            Relation.FALSE_START,
            Relation.FALSE_START,
            Relation.INTERRUPTED,
            Relation.PIECE,
            Relation.PIECE,
            Relation.SHORT_PIECE,
            Relation.NEAR_MISS,
            Relation.NEAR_MISS,
            Relation.PREFIX,
            Relation.SUFFIX,
            Relation.SUFFIX,
            Relation.SUFFIX,
            Relation.SHARED_PIECE,
            Relation.ROTATED,
            Relation.UNRELATED,
            Relation.LONGER);

    /** From generator 2 on. */
    private static final List<Relation> MORE_PAIRS = Stream.concat(
                    PAIRS.stream(),
                    Stream.of(
                            Relation.FEW_MISSES,
                            Relation.FEW_MISSES,
                            Relation.EDITED,
                            Relation.EDITED,
                            Relation.SUBSEQUENCE))
            .toList();

    private static final List<Relation> LISTS = List.of(
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MOSAIC,
            Relation.MIXED,
            Relation.MIXED,
            Relation.MIXED,
            Relation.PIECE,
            Relation.SHORT_PIECE,
            Relation.NESTED_SUFFIXES,
            Relation.NESTED_PREFIXES,
            Relation.BRANCHES);

    private static final List<Palette> PALETTES =
            List.of(Palette.PLAIN, Palette.PLAIN, Palette.SWAPPED, Palette.SWAPPED, Palette.ENDS, Palette.SENTINELS);

    private final InputLayout layout;
    private final Map<String, GeneratedTest> byText = new LinkedHashMap<>();

    private SmallTests(InputLayout layout) {
        this.layout = layout;
    }

    public static List<GeneratedTest> of(InputLayout layout) {
        SmallTests tests = new SmallTests(layout);
        tests.addSmallest();
        tests.addSymbols();
        tests.addCrafted();
        return new ArrayList<>(tests.byText.values());
    }

    public static List<String> examples(InputLayout layout) {
        Relation relation = Menu.hasList(layout) ? Relation.MIXED : Relation.SHORT_PIECE;
        return Stream.of(Family.NESTED_BORDERS, Family.NESTED_PALINDROMES, Family.RANDOM_ALL)
                .map(family -> new Recipe(family, relation, Palette.PLAIN, 10, Packing.ONE_LARGE, 5, 1))
                .map(recipe -> InputMaker.make(
                                layout, recipe, recipe.family().name().length())
                        .text())
                .distinct()
                .toList();
    }

    /** A short recipe; the further on in the group, the longer. */
    static Recipe crafted(InputLayout layout, Dice dice, int place) {
        int size = dice.between(6 + place / 40, 9 + place * place / 3000);
        Relation relation = dice.pick(Menu.hasList(layout) ? LISTS : layout.generator() == 1 ? PAIRS : MORE_PAIRS);
        int wildcardOneIn = dice.pick(List.of(0, 6, 3, 2));
        Family family = FAMILIES.get(place % FAMILIES.size());
        return new Recipe(family, relation, dice.pick(PALETTES), size, Packing.ASSORTED, wildcardOneIn, place);
    }

    private int affordable(int tests) {
        int size = layout.leastSize();
        return layout.generator() == 1 || size <= LARGEST_IN_FULL ? tests : tests * LARGEST_IN_FULL / size;
    }

    private void addSmallest() {
        Text letters = new InputSpace(layout).lettersWith(Text.EMPTY, 2);
        Enumeration smallest = new Enumeration(layout, letters, false, input -> {
            add("the smallest inputs", input);
            return byText.size() < affordable(SMALLEST);
        });
        int size = layout.leastSize();
        while (size < layout.leastSize() + 6 && smallest.visit(size)) {
            size++;
        }
    }

    /** Each symbol alone: whichever one a program has chosen as its sentinel, one of these holds it. */
    private void addSymbols() {
        layout.lead()
                .alphabet()
                .repertoire()
                .letters()
                .filter(symbol -> symbol > ' ' && symbol <= '~' && !Character.isLetterOrDigit(symbol))
                .forEach(symbol -> new Enumeration(layout, Text.of(symbol), false, input -> {
                            add("one symbol", input);
                            return false;
                        })
                        .visit(layout.leastSize()));
    }

    private void addCrafted() {
        Dice dice = new Dice(Shape.PUBLIC_SEED);
        List<Recipe> last = oneOfEachFamily(dice);
        for (int i = 0; i < TRIES && byText.size() < affordable(COUNT) - last.size(); i++) {
            add(crafted(layout, dice, byText.size() + i % 2), dice);
        }
        last.forEach(recipe -> add(recipe, dice));
    }

    private List<Recipe> oneOfEachFamily(Dice dice) {
        List<Recipe> recipes = new ArrayList<>();
        int alphabet = Math.min(layout.lead().alphabet().size(), CaseMaker.READABLE_SIZE / 2);
        for (Family family : Family.of(layout.generator())) {
            Recipe usual = crafted(layout, dice, COUNT / 2);
            Relation relation = dice.pick(Relation.of(layout.generator()));
            boolean needsAll = family == Family.EVERY_LETTER || family == Family.EVERY_LETTER_MIRRORED;
            recipes.add(
                    needsAll
                            ? new Recipe(family, Relation.SAME, Palette.PLAIN, 2 * alphabet, Packing.ASSORTED, 0, 0)
                            : new Recipe(
                                    family,
                                    relation,
                                    usual.palette(),
                                    usual.size(),
                                    Packing.ASSORTED,
                                    0,
                                    recipes.size()));
        }
        recipes.add(new Recipe(Family.ONE_LETTER, Relation.OTHER_LETTERS, Palette.ENDS, 5, Packing.ASSORTED, 0, 0));
        recipes.add(new Recipe(Family.RANDOM_TWO, Relation.PIECE, Palette.ENDS, 12, Packing.ASSORTED, 1, 1));
        return recipes;
    }

    private void add(Recipe recipe, Dice dice) {
        add(Menu.describe(layout, recipe), InputMaker.make(layout, recipe, dice.next()));
    }

    private void add(String family, Input input) {
        String name = String.format(Locale.ROOT, "%03d", byText.size() + 1);
        byText.putIfAbsent(input.text(), new GeneratedTest(name, family, (int) input.size(), size -> input));
    }
}
