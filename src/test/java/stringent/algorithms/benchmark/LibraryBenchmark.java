package stringent.algorithms.benchmark;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import stringent.algorithms.Eertree;
import stringent.algorithms.Kmp;
import stringent.algorithms.Lyndon;
import stringent.algorithms.Manacher;
import stringent.algorithms.PolynomialHash;
import stringent.algorithms.Rotation;
import stringent.algorithms.Runs;
import stringent.algorithms.SuffixArray;
import stringent.algorithms.Wildcards;
import stringent.algorithms.ZFunction;
import stringent.shape.word.FamilyWords;

/**
 * The algorithms of one or two strings. The pattern is the end of the text, so on one repeated letter with another at
 * the end it nearly matches everywhere: the worst case of naive search. Fibonacci words have the longest chains of
 * borders, the deepest SA-IS and close to the most runs.
 */
@State(Scope.Benchmark)
public class LibraryBenchmark {
    private static final int PATTERN_LETTERS = 100;

    @Param({"RANDOM_ALL", "OTHER_AT_END", "FIBONACCI"})
    public String family;

    @Param({"1000000", "10000000"})
    public int letters;

    private String text;
    private String pattern;

    @Setup
    public void makeInput() {
        text = FamilyWords.word(family, letters, 1);
        pattern = text.substring(text.length() - PATTERN_LETTERS);
    }

    @Benchmark
    public int kmp() {
        return Kmp.count(text, pattern);
    }

    @Benchmark
    public int stringIndexOf() {
        int count = 0;
        for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
            count++;
        }
        return count;
    }

    @Benchmark
    public int[] zFunction() {
        return ZFunction.of(text);
    }

    @Benchmark
    public int[] manacher() {
        return Manacher.radii(text);
    }

    @Benchmark
    public Rotation leastRotation() {
        return Rotation.least(text);
    }

    @Benchmark
    public PolynomialHash hash() {
        return PolynomialHash.of(text);
    }

    @Benchmark
    public int[] suffixArray() {
        return SuffixArray.of(text);
    }

    @Benchmark
    public int[] lyndon() {
        return Lyndon.factorization(text);
    }

    @Benchmark
    public Eertree eertree() {
        return Eertree.of(text);
    }

    @Benchmark
    public List<Runs.Run> runs() {
        return Runs.of(text);
    }

    @Benchmark
    public boolean[] wildcards() {
        return Wildcards.matches(text, pattern.replace('b', '*'), '*');
    }
}
