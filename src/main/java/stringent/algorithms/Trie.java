package stringent.algorithms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The prefixes of some words as a tree, numbered level by level and within a level in dictionary order. So a shorter
 * prefix has a lower number, and a node's children are consecutive: it takes six bytes a node, whatever the alphabet.
 */
final class Trie {
    static final int ROOT = 0;
    static final int NONE = -1;

    private final char[] letters;
    private final int[] firstChild;
    private final int[] nodeOfWord;

    private final BitSet alphabet = new BitSet();
    private int size = 1;

    Trie(List<String> words) {
        int capacity =
                Math.toIntExact(1 + words.stream().mapToLong(String::length).sum());
        letters = new char[capacity];
        firstChild = new int[capacity + 1];
        nodeOfWord = new int[words.size()];

        String[] spelling = words.toArray(new String[0]);
        int[] unfinished = IntStream.range(0, spelling.length)
                .boxed()
                .sorted(Comparator.comparing(word -> spelling[word]))
                .mapToInt(word -> word)
                .toArray();
        for (int depth = 0; unfinished.length > 0; depth++) {
            unfinished = addLevel(spelling, unfinished, depth);
        }
        // So far entry v + 1 is the number of v's children.
        firstChild[ROOT] = 1;
        for (int node = ROOT; node < size; node++) {
            firstChild[node + 1] += firstChild[node];
        }
    }

    /** Takes the words one letter deeper, and returns those that had one. Sorted, words with one prefix are neighbours. */
    private int[] addLevel(String[] spelling, int[] sortedWords, int depth) {
        int kept = 0;
        int lastParent = NONE;
        for (int word : sortedWords) {
            if (depth < spelling[word].length()) {
                char next = spelling[word].charAt(depth);
                if (nodeOfWord[word] != lastParent || next != letters[size - 1]) {
                    lastParent = nodeOfWord[word];
                    firstChild[lastParent + 1]++;
                    letters[size++] = next;
                    alphabet.set(next);
                }
                nodeOfWord[word] = size - 1;
                sortedWords[kept++] = word;
            }
        }
        return kept == sortedWords.length ? sortedWords : Arrays.copyOf(sortedWords, kept);
    }

    int size() {
        return size;
    }

    /** The letters that occur, ascending. */
    int[] alphabet() {
        return alphabet.stream().toArray();
    }

    int wordCount() {
        return nodeOfWord.length;
    }

    /** The node that spells the word with this index. */
    int nodeOf(int word) {
        return nodeOfWord[word];
    }

    /** The letter on the edge into a node other than the root. */
    char letter(int node) {
        return letters[node];
    }

    /** A node's children run from this one up to the first child of the next node. */
    int firstChild(int node) {
        return firstChild[node];
    }

    int child(int node, char letter) {
        int low = firstChild[node];
        int high = firstChild[node + 1];
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (letters[middle] <= letter) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low < high && letters[low] == letter ? low : NONE;
    }
}
