package stringent.shape.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stringent.shape.declaration.Range;
import stringent.shape.text.Letter;
import stringent.shape.text.Text;

/** The {@link Letter}s that a text may hold, and those of them from which tests are made. */
public final class Alphabet {
    private static final int LARGEST_REPERTOIRE = 1000;
    private static final int CASE_BIT = 'a' ^ 'A';
    private static final List<Range> SMALL = Scripts.runs('a', 'z');
    private static final List<Range> CAPITAL = Scripts.runs('A', 'Z');

    private static final Text FAMILIAR = Text.of(Stream.of(
                    Scripts.runs('a', 'z', 'A', 'Z', '0', '9', '!', '~'),
                    Scripts.runs(Letter.ofNumber(1), Letter.ofNumber(30), Letter.ofNumber(0), Letter.ofNumber(0)))
            .flatMap(List::stream)
            .flatMapToInt(Range::values)
            .distinct()
            .toArray());

    /** All that tells one alphabet from another. */
    private record Stated(List<Range> letters, String wildcard, boolean hasSpace, boolean mixesCase) {}

    private final Stated stated;
    private final List<Range> allowed;
    private final boolean[] allowedAscii = new boolean[0x80];
    private final int[] repertoire;
    private final Text familiarFirst;

    /**
     * @param wildcard one character that is allowed as well, or empty
     * @param mixesCase whether each of a to z stands for its capital too
     */
    Alphabet(List<Range> letters, String wildcard, boolean hasSpace, boolean mixesCase) {
        List<Range> star = wildcard.isEmpty() ? List.of() : Scripts.runs(wildcard.charAt(0), wildcard.charAt(0));
        List<Range> plain = Scripts.without(mixesCase ? inBothCases(letters) : letters, star);
        if (plain.isEmpty()) {
            throw new IllegalArgumentException("there are no letters");
        }
        stated = new Stated(plain, wildcard, hasSpace, mixesCase);
        allowed = Scripts.union(Scripts.union(plain, star), hasSpace ? Scripts.runs(' ', ' ') : List.of());
        IntStream.range(0, 0x80).forEach(letter -> allowedAscii[letter] = Scripts.holds(allowed, letter));
        repertoire = sample(mixesCase ? Scripts.without(plain, CAPITAL) : plain);
        familiarFirst = ordered(FAMILIAR).stored();
    }

    /** Some different letters, in the order of {@link #familiarFirst()}. */
    public static String familiarFirst(String letters) {
        List<Range> runs = letters.codePoints()
                .mapToObj(letter -> new Range(letter, letter))
                .toList();
        return new Alphabet(Scripts.union(runs, List.of()), "", false, false).familiarFirst.toString();
    }

    static Alphabet ofNumbers(Range numbers) {
        return new Alphabet(
                Scripts.runs(Letter.ofNumber(numbers.min()), Letter.ofNumber(numbers.max())), "", false, false);
    }

    private static List<Range> inBothCases(List<Range> letters) {
        List<Range> cased = Scripts.common(letters, Scripts.union(SMALL, CAPITAL));
        if (cased.isEmpty()) {
            throw new IllegalArgumentException("the case can be mixed only where there are letters from a to z");
        }
        return Scripts.union(
                letters,
                cased.stream()
                        .map(run -> new Range(run.min() ^ CASE_BIT, run.max() ^ CASE_BIT))
                        .toList());
    }

    /** Each run has an equal share, with both its ends, so that a few emoji are not lost among many characters. */
    private static int[] sample(List<Range> letters) {
        if (letters.stream().mapToLong(Range::size).sum() <= LARGEST_REPERTOIRE) {
            return letters.stream().flatMapToInt(Range::values).toArray();
        }
        List<Range> runs = letters.equals(Scripts.VISIBLE) ? allScripts() : letters;
        int share = Math.max(2, LARGEST_REPERTOIRE / runs.size());
        IntStream spread = runs.stream()
                .flatMapToInt(run ->
                        IntStream.range(0, share).map(i -> (int) (run.min() + (run.size() - 1) * i / (share - 1))));
        return IntStream.concat(spread, FAMILIAR.letters().filter(letter -> Scripts.holds(letters, letter)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Most of Unicode has no glyph in any font, and a student has to read a failing input. */
    private static List<Range> allScripts() {
        return Scripts.NAMED.values().stream().skip(1).reduce(List.of(), Scripts::union);
    }

    public boolean allows(int letter) {
        boolean isAscii = letter >= 0 && letter < allowedAscii.length;
        return isAscii ? allowedAscii[letter] : Scripts.holds(allowed, letter);
    }

    /** All that it allows, in ascending runs. */
    List<Range> allowed() {
        return allowed;
    }

    /** In ascending order, the letters of generated tests: all but the {@link #extras}, or a sample if they are many. */
    public Text repertoire() {
        return Text.of(repertoire);
    }

    public int size() {
        return repertoire.length;
    }

    public String wildcard() {
        return stated.wildcard;
    }

    /** The letters that mean something of their own, so that no other can stand for them: the wildcard, a space, A. */
    public Text extras() {
        int capital = inOtherCase(familiarFirst.at(0));
        return Text.of(stated.wildcard
                + (stated.hasSpace ? " " : "")
                + (capital == familiarFirst.at(0) ? "" : Letter.spelled(capital)));
    }

    /** Whether this is one of its letters, and neither the wildcard nor a space. */
    public boolean isPlain(int letter) {
        return Scripts.holds(stated.letters, letter);
    }

    public boolean isBeyondAscii() {
        return repertoire[0] < 0 || repertoire[size() - 1] >= allowedAscii.length;
    }

    public boolean mixesCase() {
        return stated.mixesCase;
    }

    /** The letter itself, unless the case is mixed and it has another. */
    public int inOtherCase(int letter) {
        return stated.mixesCase && Scripts.holds(SMALL, letter | CASE_BIT) && isPlain(letter ^ CASE_BIT)
                ? letter ^ CASE_BIT
                : letter;
    }

    public int small(int letter) {
        return Math.max(letter, inOtherCase(letter));
    }

    /** The repertoire in the order that reads best in an example: a, b, c before capitals, digits and symbols. */
    public Text familiarFirst() {
        return familiarFirst;
    }

    /** The repertoire, behind those of {@code preferred} that it could hold, which keep their order. */
    public Text ordered(Text preferred) {
        int[] front = preferred
                .letters()
                .filter(letter -> isPlain(letter) && small(letter) == letter)
                .distinct()
                .toArray();
        int[] taken = Arrays.stream(front)
                .map(letter -> Arrays.binarySearch(repertoire, letter))
                .filter(place -> place >= 0)
                .sorted()
                .toArray();
        // Given by a rule, as every one of a million cases has an order of its own.
        return Text.of(front).plus(new Text(size() - taken.length, index -> {
            int place = index;
            for (int gone : taken) {
                place += gone <= place ? 1 : 0;
            }
            return repertoire[place];
        }));
    }

    public String inWords() {
        String plain = Scripts.inWords(stated.letters, stated.hasSpace);
        return stated.wildcard.isEmpty() ? plain : plain + " and the wildcard " + stated.wildcard;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Alphabet alphabet && stated.equals(alphabet.stated);
    }

    @Override
    public int hashCode() {
        return stated.hashCode();
    }
}
