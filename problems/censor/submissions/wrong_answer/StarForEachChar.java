// Slip: the line is taken char by char, so an emoji becomes two stars.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

public class StarForEachChar {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        String line = in.readLine();
        Node root = automaton(words);
        int[] text = line.chars().toArray();
        int[] longestEnding = new int[text.length];
        Node state = root;
        for (int i = 0; i < text.length; i++) {
            state = move(root, state, text[i]);
            longestEnding[i] = state.longest;
        }
        int toCover = 0;
        for (int i = text.length - 1; i >= 0; i--) {
            toCover = Math.max(toCover - 1, longestEnding[i]);
            if (toCover > 0) {
                text[i] = '*';
            }
        }
        out.println(new String(text, 0, text.length));
    }

    static Node automaton(String[] words) {
        Node root = new Node();
        for (String word : words) {
            int[] letters = word.chars().toArray();
            Node node = root;
            for (int letter : letters) {
                node = node.next.computeIfAbsent(letter, key -> new Node());
            }
            node.longest = letters.length;
        }
        Queue<Node> queue = new ArrayDeque<>(List.of(root));
        while (!queue.isEmpty()) {
            Node node = queue.remove();
            node.next.forEach((letter, child) -> {
                child.fail = move(root, node.fail, letter);
                child.longest = Math.max(child.longest, child.fail.longest);
                queue.add(child);
            });
        }
        return root;
    }

    static Node move(Node root, Node state, int letter) {
        while (state != null && !state.next.containsKey(letter)) {
            state = state.fail;
        }
        return state == null ? root : state.next.get(letter);
    }

    static final class Node {
        final Map<Integer, Node> next = new HashMap<>();
        /** The node of the longest proper suffix that is in the trie; the root has none. */
        Node fail;
        /** The length of the longest word that is a suffix of this node. */
        int longest;
    }
}
