// Finds the longest chain of pairs of equal letters, trying every later pair as the next of each. O(n^4).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String t = in.readLine();
        // The longest common subsequence that begins by pairing s[i] with t[j].
        String[][] chain = new String[s.length()][t.length()];
        for (int i = s.length() - 1; i >= 0; i--) {
            for (int j = t.length() - 1; j >= 0; j--) {
                chain[i][j] = s.charAt(i) == t.charAt(j) ? s.charAt(i) + longestFrom(chain, i + 1, j + 1) : "";
            }
        }
        System.out.println(longestFrom(chain, 0, 0));
    }

    static String longestFrom(String[][] chain, int top, int left) {
        String best = "";
        for (int i = top; i < chain.length; i++) {
            for (int j = left; j < chain[i].length; j++) {
                if (chain[i][j].length() > best.length()) {
                    best = chain[i][j];
                }
            }
        }
        return best;
    }
}
