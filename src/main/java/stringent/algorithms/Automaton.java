package stringent.algorithms;

import static stringent.algorithms.Trie.NONE;
import static stringent.algorithms.Trie.ROOT;

/**
 * The moves of the Aho-Corasick automaton. After any text, its state is the trie node of the longest suffix of that
 * text that is in the trie. A node's <em>failure link</em> leads to its longest proper suffix in the trie.
 *
 * <p>A full table of moves is fastest, but needs a cell for every state and letter, and there may be 65,536 letters.
 * So the shallowest states, where a scan spends most of its time, get a row of the table as long as a budget lasts.
 * Deeper ones look for a child, and follow failure links when there is none.
 */
final class Automaton {
    private final Trie trie;
    private final int[] failure;
    /** Each letter's column in the table. All letters that no pattern has share column 0. */
    private final int[] columns;

    private final int width;
    private final int tabledStates;
    /** Its cells are 16 bits wide, so that twice as many stay in the cache. */
    private final char[] table;

    Automaton(Trie trie, int tableCells) {
        this.trie = trie;
        int[] alphabet = trie.alphabet();
        columns = new int[alphabet.length == 0 ? 0 : alphabet[alphabet.length - 1] + 1];
        for (int i = 0; i < alphabet.length; i++) {
            columns[alphabet[i]] = i + 1;
        }
        width = alphabet.length + 1;
        tabledStates = statesThatFit(trie, tableCells / width);
        table = new char[tabledStates * width];
        failure = new int[trie.size()];
        for (int node = ROOT; node < trie.size(); node++) {
            link(node);
        }
    }

    int failure(int state) {
        return failure[state];
    }

    int move(int state, char letter) {
        while (state >= tabledStates) {
            int child = trie.child(state, letter);
            if (child != NONE) {
                return child;
            }
            if (state == ROOT) {
                return ROOT;
            }
            state = failure[state];
        }
        return table[state * width + (letter < columns.length ? columns[letter] : 0)];
    }

    /** Fills a node's row and its children's links. Both rest on shallower nodes only, and those came earlier. */
    private void link(int node) {
        boolean tabled = node < tabledStates;
        if (tabled) {
            System.arraycopy(table, failure[node] * width, table, node * width, width);
        }
        for (int child = trie.firstChild(node); child < trie.firstChild(node + 1); child++) {
            failure[child] = node == ROOT ? ROOT : move(failure[node], trie.letter(child));
            if (tabled) {
                table[node * width + columns[trie.letter(child)]] = (char) child;
            }
        }
    }

    /** No move from a state leads past its own last child, so that is the number that a cell must hold. */
    private static int statesThatFit(Trie trie, int mostRows) {
        int states = Math.min(trie.size(), mostRows);
        while (trie.firstChild(states) - 1 > Character.MAX_VALUE) {
            states--;
        }
        return states;
    }
}
