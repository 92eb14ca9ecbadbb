package stringent.algorithms.benchmark;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import stringent.algorithms.AhoCorasick;
import stringent.shape.word.FamilyWords;

/**
 * Our automaton beside the double-array trie of com.hankcs. Both do the same job, reporting every occurrence to a
 * listener, and the set-up fails unless they report the same ones. The patterns are distinct pieces of the text, since
 * the other library takes no duplicates.
 */
@State(Scope.Benchmark)
public class AhoCorasickBenchmark {
    private static final int SHORTEST_PIECE = 4;
    private static final int LONGEST_PIECE = 36;

    @Param({"RANDOM_ALL", "RANDOM_TWO", "ONE_LETTER"})
    public String family;

    @Param({"1000000", "10000000"})
    public int letters;

    private String text;
    private final Map<String, Integer> patterns = new TreeMap<>();
    private AhoCorasick ours;

    /** A state of its own, so that only the benchmark that needs this trie waits for it. */
    @State(Scope.Benchmark)
    public static class Hankcs {
        private AhoCorasickDoubleArrayTrie<Integer> trie;

        @Setup
        public void build(AhoCorasickBenchmark input) {
            trie = input.hankcsBuild();
            if (input.ahoCorasickSearch() != input.hankcsSearch(this)) {
                throw new IllegalStateException("The two automata disagree on " + input.family);
            }
        }
    }

    @Setup
    public void makeInput() {
        text = FamilyWords.word(family, letters, 1);
        // The other library takes many seconds to pack 10,000 pieces of two letters.
        int pieces = family.equals("RANDOM_TWO") ? 1000 : 10_000;
        Random random = new Random(1);
        for (int i = 0; i < pieces; i++) {
            int start = random.nextInt(text.length() - LONGEST_PIECE);
            int length = random.nextInt(SHORTEST_PIECE, LONGEST_PIECE + 1);
            patterns.put(text.substring(start, start + length), length);
        }
        ours = ahoCorasickBuild();
    }

    @Benchmark
    public AhoCorasick ahoCorasickBuild() {
        return AhoCorasick.of(List.copyOf(patterns.keySet()));
    }

    @Benchmark
    public AhoCorasickDoubleArrayTrie<Integer> hankcsBuild() {
        AhoCorasickDoubleArrayTrie<Integer> trie = new AhoCorasickDoubleArrayTrie<>();
        trie.build(patterns);
        return trie;
    }

    @Benchmark
    public long ahoCorasickSearch() {
        long[] checksum = {0};
        ours.forEachMatch(text, (pattern, start, end) -> checksum[0] += start + end);
        return checksum[0];
    }

    @Benchmark
    public long hankcsSearch(Hankcs theirs) {
        long[] checksum = {0};
        AhoCorasickDoubleArrayTrie.IHit<Integer> listener = (start, end, value) -> checksum[0] += start + end;
        theirs.trie.parseText(text, listener);
        return checksum[0];
    }
}
