// Slip: the remainder is taken only at the end, long after the count has overflowed.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;

public class ReducedAtTheEnd {
    static final int MOD = 1_000_000_007;

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        int room = 1 + Arrays.stream(words).mapToInt(String::length).sum();
        // Node 0 is the root, and also stands for a missing edge.
        int[][] next = new int[26][room];
        boolean[] isWord = new boolean[room];
        int size = 1;
        for (String word : words) {
            int node = 0;
            for (char letter : word.toCharArray()) {
                if (next[letter - 'a'][node] == 0) {
                    next[letter - 'a'][node] = size++;
                }
                node = next[letter - 'a'][node];
            }
            isWord[node] = true;
        }
        long[] ways = new long[s.length() + 1];
        ways[0] = 1;
        for (int start = 0; start < s.length(); start++) {
            int node = 0;
            for (int i = start; i < s.length(); i++) {
                node = next[s.charAt(i) - 'a'][node];
                if (node == 0) {
                    break;
                }
                if (isWord[node]) {
                    ways[i + 1] += ways[start];
                }
            }
        }
        System.out.println(ways[s.length()] % MOD);
    }
}
