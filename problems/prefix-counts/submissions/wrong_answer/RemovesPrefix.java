// Slip: a word is taken to be there if any word begins with it.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class RemovesPrefix {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String[][] commands = new String[Integer.parseInt(in.readLine())][];
        for (int i = 0; i < commands.length; i++) {
            commands[i] = in.readLine().split(" ");
        }
        Node root = new Node();
        StringBuilder out = new StringBuilder();
        for (String[] command : commands) {
            String word = command[1];
            switch (command[0]) {
                case "add" -> change(root, word, 1);
                case "remove" -> remove(root, word);
                default -> out.append(find(root, word).passing).append('\n');
            }
        }
        System.out.print(out);
    }

    static void change(Node root, String word, int copies) {
        Node node = root;
        for (char letter : word.toCharArray()) {
            if (node.next[letter - 'a'] == null) {
                node.next[letter - 'a'] = new Node();
            }
            node = node.next[letter - 'a'];
            node.passing += copies;
        }
    }

    static void remove(Node root, String word) {
        if (find(root, word).passing > 0) {
            change(root, word, -1);
        }
    }

    /** The word's node, or one with no words if the trie has none. */
    static Node find(Node root, String word) {
        Node node = root;
        for (char letter : word.toCharArray()) {
            node = node.next[letter - 'a'];
            if (node == null) {
                return new Node();
            }
        }
        return node;
    }

    static final class Node {
        final Node[] next = new Node[26];
        int passing;
    }
}
