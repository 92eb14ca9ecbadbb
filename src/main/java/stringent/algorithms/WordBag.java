package stringent.algorithms;

import java.util.Arrays;

/**
 * Words that come and go, counted by prefix. A word may be there several times, and each copy counts. Unlike the other
 * objects here, a bag changes, and is for one thread at a time.
 *
 * <p>It is a trie in which a node's children form a binary tree, steered by the bits of their letters. So each method
 * takes at most 17 steps for a letter of its argument, whatever the alphabet. Space is linear in the letters ever added.
 */
public final class WordBag {
    // A node is a run of cells, and is known by the index of its first. The root is nobody's child, so 0 is "none".
    private static final int LETTER = 0;
    private static final int CHILDREN = 1;
    private static final int SIBLINGS = 2;
    private static final int BEGINNING = 4;
    private static final int ENDING = 5;
    private static final int CELLS = 6;
    private static final int ABSENT = -1;

    private int[] cells = new int[CELLS];
    private int used = CELLS;

    /** An empty bag. */
    public WordBag() {}

    /** Adds one copy of the word, which may be empty. */
    public void add(String word) {
        change(word, 1);
    }

    /** Takes one copy of the word out, and tells whether there was one. A word that merely begins with it stays. */
    public boolean remove(String word) {
        int node = find(word);
        if (node == ABSENT || cells[node + ENDING] == 0) {
            return false;
        }
        change(word, -1);
        return true;
    }

    /** The number of words that begin with the prefix. With {@code ab} added twice, {@code a} gives 2, as does empty. */
    public int countWithPrefix(String prefix) {
        int node = find(prefix);
        return node == ABSENT ? 0 : cells[node + BEGINNING];
    }

    private int find(String word) {
        int node = 0;
        for (int i = 0; i < word.length(); i++) {
            node = cells[edge(node, word.charAt(i))];
            if (node == 0) {
                return ABSENT;
            }
        }
        return node;
    }

    private void change(String word, int copies) {
        int node = 0;
        cells[node + BEGINNING] += copies;
        for (int i = 0; i < word.length(); i++) {
            int edge = edge(node, word.charAt(i));
            if (cells[edge] == 0) {
                addNode(edge, word.charAt(i));
            }
            node = cells[edge];
            cells[node + BEGINNING] += copies;
        }
        cells[node + ENDING] += copies;
    }

    /** The cell that holds the node's child by this letter, or would. */
    private int edge(int node, char letter) {
        int edge = node + CHILDREN;
        for (int bits = letter; cells[edge] != 0 && cells[cells[edge] + LETTER] != letter; bits >>= 1) {
            edge = cells[edge] + SIBLINGS + (bits & 1);
        }
        return edge;
    }

    private void addNode(int edge, char letter) {
        if (used == cells.length) {
            cells = Arrays.copyOf(cells, Math.multiplyExact(used, 2));
        }
        cells[edge] = used;
        cells[used + LETTER] = letter;
        used += CELLS;
    }
}
