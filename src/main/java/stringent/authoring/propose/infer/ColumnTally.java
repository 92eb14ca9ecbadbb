package stringent.authoring.propose.infer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What is known of all the tokens, or whole lines, that stood in one place. */
final class ColumnTally {
    private static final int MOST_REMEMBERED = 200_000;
    private static final int FEW_WORDS = 12;
    private static final int SHORT_WORD = 20;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final int ASCII = 128;
    private static final int NONE_YET = -1;
    private static final int VARIES = -2;

    private final Spread values = new Spread();
    private final Spread lengths = new Spread();
    private final Amount amount = new Amount();
    private final BitSet letters = new BitSet();
    private final BitSet inner = new BitSet();
    private final Set<WordHabit> habits = EnumSet.allOf(WordHabit.class);
    private final Set<String> vocabulary = new TreeSet<>();
    private Set<Long> inThisCase = new HashSet<>();
    private final int[] usesInCase = new int[ASCII];
    private final BitSet alwaysOnce = BitSet.valueOf(new long[] {-1L << ' ', -1L});
    private Spread lengthsInCase = new Spread();
    private long seen;
    private long lettersSeen;
    private long unroundLengths;
    private int first = NONE_YET;
    private int last = NONE_YET;
    private boolean numeric = true;
    private boolean decimal = true;
    private boolean distinct = true;
    private boolean equalLength = true;
    private boolean manyWords;

    void see(String token) {
        seen++;
        long number = numeric ? Tokens.number(token) : Tokens.NO_NUMBER;
        numeric = number != Tokens.NO_NUMBER;
        values.see(numeric ? number : 0);
        decimal = decimal
                && (numeric
                        || (token.length() <= 2 * SHORT_WORD
                                && DECIMAL.matcher(token).matches()));
        int length = Tokens.length(token);
        lengths.see(length);
        lengthsInCase.see(length);
        amount.add(length);
        lettersSeen += length;
        unroundLengths += length % 10 == 0 ? 0 : 1;
        seeLetters(token);
        if (!numeric || seen <= MOST_REMEMBERED) {
            habits.removeIf(habit -> !habit.isKeptBy(token));
        }
        // Past the bound, a repeat that goes unseen is caught when the shape is held against the tests.
        distinct = distinct && (inThisCase.size() >= MOST_REMEMBERED || inThisCase.add(fingerprint(token)));
        manyWords = manyWords || length > SHORT_WORD || (vocabulary.add(token) && vocabulary.size() > FEW_WORDS);
    }

    private void seeLetters(String token) {
        for (int at = 0; at < token.length(); ) {
            int letter = token.codePointAt(at);
            int next = at + Character.charCount(letter);
            letters.set(letter);
            usesInCase[letter < ASCII ? letter : 0]++;
            first = at == 0 ? agreed(first, letter) : first;
            last = next == token.length() ? agreed(last, letter) : last;
            if (at > 0 && next < token.length()) {
                inner.set(letter);
            }
            at = next;
        }
    }

    private static int agreed(int soFar, int letter) {
        return soFar == NONE_YET || soFar == letter ? letter : VARIES;
    }

    private static long fingerprint(String token) {
        long hash = token.length();
        for (int i = 0; i < token.length(); i++) {
            hash = Long.rotateLeft((hash ^ token.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return hash;
    }

    void endCase() {
        if (!alwaysOnce.isEmpty()) {
            IntStream.range(0, ASCII).filter(letter -> usesInCase[letter] != 1).forEach(alwaysOnce::clear);
            Arrays.fill(usesInCase, 0);
        }
        equalLength &= lengthsInCase.isEmpty() || lengthsInCase.isConstant();
        lengthsInCase = new Spread();
        inThisCase = distinct ? new HashSet<>() : inThisCase;
        amount.endCase();
    }

    /** Zeros and ones that merely look like large numbers are strings. */
    boolean isNumber() {
        boolean arePowersOfTen = !manyWords && vocabulary.stream().allMatch(word -> word.matches("0|10*"));
        return seen > 0
                && numeric
                && (lengths.most() <= 4 || arePowersOfTen || !letters().matches("[01]+"));
    }

    boolean hasFractions() {
        return decimal && letters.get('.');
    }

    /** Each once, in order. */
    String letters() {
        return new String(letters.stream().toArray(), 0, letters.cardinality());
    }

    /** A symbol with which every string begins, or ends, and which stands nowhere else; otherwise empty. */
    String mark(boolean atStart) {
        int mark = atStart ? first : last;
        boolean isMark = mark > ' '
                && !Character.isLetterOrDigit(mark)
                && !inner.get(mark)
                && first != last
                && lengths.least() > (atStart ? 1 : 0)
                && letters.cardinality() > 2;
        return isMark ? Character.toString(mark) : "";
    }

    /** The few short words that it is always one of; empty if it is freer than that. */
    Set<String> vocabulary() {
        return manyWords ? Set.of() : vocabulary;
    }

    /** Such as the start and the goal of a maze. */
    List<String> lettersOnceInEachCase() {
        return alwaysOnce.stream()
                .filter(letters::get)
                .mapToObj(Character::toString)
                .toList();
    }

    List<WordHabit> habits() {
        return habits.stream().filter(habit -> habit.isTelling(this)).toList();
    }

    Spread values() {
        return values;
    }

    Spread lengths() {
        return lengths;
    }

    Amount amount() {
        return amount;
    }

    long seen() {
        return seen;
    }

    /** Authors like lengths such as 1,000, which say nothing of whether a length must be even. */
    long unroundLengths() {
        return unroundLengths;
    }

    long lettersSeen() {
        return lettersSeen;
    }

    boolean isDistinct() {
        return distinct;
    }

    boolean isOfEqualLength() {
        return equalLength;
    }
}
