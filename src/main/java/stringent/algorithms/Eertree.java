package stringent.algorithms;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The palindromic tree: a node for each distinct non-empty palindromic substring, numbered from 1 in the order in
 * which they first end. The examples use {@code aba}, whose nodes are 1 {@code a}, 2 {@code b} and 3 {@code aba}.
 */
public final class Eertree {
    /** The parent of single letters: an imaginary palindrome of length -1. */
    public static final int ODD_ROOT = -1;
    /** The empty palindrome: the parent of two equal letters, and the suffix link of single ones. */
    public static final int EVEN_ROOT = 0;

    // The arrays are indexed by slot, which is a node's number plus one. The odd root is nobody's child.
    private static final int ODD = 0;
    private static final int EVEN = 1;
    private static final int NO_CHILD = ODD;

    private final String s;
    private final int[] lengths;
    private final int[] firstEnds;
    private final int[] parents;
    private final int[] links;
    private final int[] longestSuffixes;
    // Few nodes have a second child, so a map for those serves any alphabet at little cost.
    private final int[] firstChildren;
    private final Map<Long, Integer> laterChildren = new HashMap<>();
    private int slots = 2;

    private Eertree(String s) {
        this.s = s;
        int capacity = s.length() + 2; // each letter ends at most one new palindrome
        lengths = new int[capacity];
        firstEnds = new int[capacity];
        parents = new int[capacity];
        links = new int[capacity];
        firstChildren = new int[capacity];
        longestSuffixes = new int[s.length()];
        lengths[ODD] = -1;
        int suffix = EVEN;
        for (int i = 0; i < s.length(); i++) {
            int parent = extensible(suffix, i);
            int known = child(parent, s.charAt(i));
            suffix = known == NO_CHILD ? add(parent, i) : known;
            longestSuffixes[i] = suffix;
        }
    }

    /** Builds the tree. The empty string has only the two roots. O(n) expected time and O(n) space. */
    public static Eertree of(String s) {
        return new Eertree(s);
    }

    /** The number of distinct non-empty palindromes, at most n: 3 in the example. O(1) time. */
    public int size() {
        return slots - 2;
    }

    /** Where a node's palindrome first occurs: [0, 3) for node 3. O(1) time. */
    public Span palindrome(int node) {
        int slot = slot(node);
        return new Span(firstEnds[slot] - lengths[slot], firstEnds[slot]);
    }

    /** The node left when both end letters are taken off: 2 for node 3, and the odd root for node 1. O(1) time. */
    public int parent(int node) {
        return parents[slot(node)] - 1;
    }

    /** The node of the longest proper palindromic suffix: 1 for node 3, and the even root for node 1. O(1) time. */
    public int suffixLink(int node) {
        return links[slot(node)] - 1;
    }

    /** The node of the longest palindrome whose last letter is s[i]: 3 for i = 2. O(1) time. */
    public int longestSuffix(int i) {
        return longestSuffixes[i] - 1;
    }

    /** Entry v - 1 is the number of occurrences of node v: 2 1 1 in the example. O(n) time and space. */
    public int[] counts() {
        int[] counts = new int[size()];
        for (int i = 0; i < s.length(); i++) {
            counts[longestSuffix(i) - 1]++;
        }
        for (int node = size(); node > EVEN_ROOT; node--) {
            if (suffixLink(node) > EVEN_ROOT) {
                counts[suffixLink(node) - 1] += counts[node - 1];
            }
        }
        return counts;
    }

    private int slot(int node) {
        return Objects.checkIndex(node - 1, size()) + 2;
    }

    /** The longest of a palindromic suffix of s[0, i) and its own such suffixes that has the letter s[i] before it. */
    private int extensible(int suffix, int i) {
        while (lengths[suffix] == i || s.charAt(i - lengths[suffix] - 1) != s.charAt(i)) {
            suffix = links[suffix];
        }
        return suffix;
    }

    private int add(int parent, int i) {
        char letter = s.charAt(i);
        int slot = slots++;
        lengths[slot] = lengths[parent] + 2;
        firstEnds[slot] = i + 1;
        parents[slot] = parent;
        links[slot] = parent == ODD ? EVEN : child(extensible(links[parent], i), letter);
        if (firstChildren[parent] == NO_CHILD) {
            firstChildren[parent] = slot;
        } else {
            laterChildren.put(edge(parent, letter), slot);
        }
        return slot;
    }

    private int child(int parent, char letter) {
        int first = firstChildren[parent];
        if (first == NO_CHILD || s.charAt(firstEnds[first] - 1) == letter) {
            return first;
        }
        return laterChildren.getOrDefault(edge(parent, letter), NO_CHILD);
    }

    /** An odd multiplier keeps keys distinct, and spreads them over the map's buckets. */
    private static long edge(int parent, char letter) {
        return (((long) parent << Character.SIZE) | letter) * 0x9E3779B97F4A7C15L;
    }
}
