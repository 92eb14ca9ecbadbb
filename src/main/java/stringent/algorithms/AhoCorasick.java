package stringent.algorithms;

import static stringent.algorithms.Trie.ROOT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Searches for many patterns in one pass over a text. Patterns are known by their index in the list; they may repeat,
 * and each copy counts. The examples use the patterns {@code a}, {@code aa}, {@code b} and the text {@code aaa}.
 *
 * <p>Costs are for a text of n letters and k patterns of m letters in all. They leave out a binary search among a
 * node's children, which only large pattern sets need and which takes at most 16 steps, and the O(m + k) that the first
 * call of {@link #total} or {@link #forEachMatch} spends on listing what ends at each node.
 */
public final class AhoCorasick {
    /** Half a megabyte. A larger table takes longer to fill, and its cache misses cost more than it saves. */
    private static final int TABLE_CELLS = 1 << 18;

    /** Receives the occurrences that {@link #forEachMatch} finds. */
    @FunctionalInterface
    public interface MatchListener {
        /** The pattern with this index occurs at text[start, end). */
        void match(int pattern, int start, int end);
    }

    private final Trie trie;
    private final Automaton automaton;
    private final List<String> patterns;

    /** Made on first need, since counting does without. Two threads may each make one, which does no harm. */
    private volatile Optional<MatchLists> matchLists = Optional.empty();

    AhoCorasick(List<String> patterns, int tableCells) {
        this.patterns = patterns;
        trie = new Trie(patterns);
        automaton = new Automaton(trie, tableCells);
    }

    /** Builds the automaton. With no patterns, nothing ever matches. O(m log k) time and O(m + k) space. */
    public static AhoCorasick of(List<String> patterns) {
        return new AhoCorasick(List.copyOf(patterns), TABLE_CELLS);
    }

    /** The number of occurrences of all patterns together: 5 in the example. O(n) time, however many there are. */
    public long total(String text) {
        MatchLists matches = matchLists();
        long total = matches.count(ROOT);
        int state = ROOT;
        for (int i = 0; i < text.length(); i++) {
            state = automaton.move(state, text.charAt(i));
            total += matches.count(state);
        }
        return total;
    }

    /** The number of occurrences of each pattern: 3 2 0 in the example. O(n + m + k) time and O(m + k) space. */
    public int[] counts(String text) {
        int[] visits = new int[trie.size()];
        int state = ROOT;
        visits[state]++;
        for (int i = 0; i < text.length(); i++) {
            state = automaton.move(state, text.charAt(i));
            visits[state]++;
        }
        // A visit counts for the state's whole failure chain. Walking the chain at every letter would be quadratic;
        // handing the sums down once, deepest state first, is linear.
        for (int deep = trie.size() - 1; deep > ROOT; deep--) {
            visits[automaton.failure(deep)] += visits[deep];
        }
        int[] counts = new int[trie.wordCount()];
        Arrays.setAll(counts, pattern -> visits[trie.nodeOf(pattern)]);
        return counts;
    }

    /** Whether each pattern occurs: true true false in the example. O(n + m + k) time and O(m + k) space. */
    public boolean[] present(String text) {
        int[] counts = counts(text);
        boolean[] present = new boolean[counts.length];
        for (int pattern = 0; pattern < counts.length; pattern++) {
            present[pattern] = counts[pattern] > 0;
        }
        return present;
    }

    /**
     * Whether each letter of the text lies inside some occurrence: true true true in the example. O(n + m + k) time and
     * space, however many occurrences there are.
     */
    public boolean[] covered(String text) {
        int[] longestAt = longestPatterns();
        int[] longestEnding = new int[text.length()];
        int state = ROOT;
        for (int i = 0; i < text.length(); i++) {
            state = automaton.move(state, text.charAt(i));
            longestEnding[i] = longestAt[state];
        }
        boolean[] covered = new boolean[text.length()];
        int reach = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            reach = Math.max(reach - 1, longestEnding[i]);
            covered[i] = reach > 0;
        }
        return covered;
    }

    /**
     * Reports every occurrence, ordered by end, then by start, then by pattern: [0, 1), [0, 2), [1, 2), [1, 3), [2, 3)
     * in the example. O(n) time, plus O(1) for each occurrence.
     */
    public void forEachMatch(String text, MatchListener listener) {
        MatchLists matches = matchLists();
        int state = ROOT;
        matches.report(state, 0, listener);
        for (int i = 0; i < text.length(); i++) {
            state = automaton.move(state, text.charAt(i));
            matches.report(state, i + 1, listener);
        }
    }

    /** For each state, the length of the longest pattern that is its suffix. */
    private int[] longestPatterns() {
        int[] longest = new int[trie.size()];
        for (int pattern = 0; pattern < patterns.size(); pattern++) {
            longest[trie.nodeOf(pattern)] = patterns.get(pattern).length();
        }
        for (int state = ROOT + 1; state < longest.length; state++) {
            longest[state] = Math.max(longest[state], longest[automaton.failure(state)]);
        }
        return longest;
    }

    private MatchLists matchLists() {
        MatchLists made = matchLists.orElseGet(() -> new MatchLists(patterns, trie, automaton));
        matchLists = Optional.of(made);
        return made;
    }
}
