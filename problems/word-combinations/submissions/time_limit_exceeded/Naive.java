// Cuts out every substring, and looks it up in a set of the words. O(n^3).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

public class Naive {
    static final int MOD = 1_000_000_007;

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        Set<String> dictionary = new HashSet<>(Arrays.asList(words));
        int[] ways = new int[s.length() + 1];
        ways[0] = 1;
        for (int end = 1; end <= s.length(); end++) {
            for (int start = 0; start < end; start++) {
                if (dictionary.contains(s.substring(start, end))) {
                    ways[end] = (ways[end] + ways[start]) % MOD;
                }
            }
        }
        System.out.println(ways[s.length()]);
    }
}
