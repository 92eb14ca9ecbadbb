import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import stringent.algorithms.AhoCorasick;

public class Reference {
    static final int MOD = 1_000_000_007;

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        int[] ways = new int[s.length() + 1];
        ways[0] = 1;
        // Matches come in the order of their ends, so the ways to reach a start are complete when they are needed.
        AhoCorasick dictionary = AhoCorasick.of(List.of(words));
        dictionary.forEachMatch(s, (word, start, end) -> ways[end] = (ways[end] + ways[start]) % MOD);
        System.out.println(ways[s.length()]);
    }
}
