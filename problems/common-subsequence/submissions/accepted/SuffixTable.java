// Tables the answer's length for every pair of suffixes, and then walks from the front without losing any. O(nm).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class SuffixTable {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String t = in.readLine();
        int[][] longest = new int[s.length() + 1][t.length() + 1];
        for (int i = s.length() - 1; i >= 0; i--) {
            for (int j = t.length() - 1; j >= 0; j--) {
                longest[i][j] = s.charAt(i) == t.charAt(j)
                        ? longest[i + 1][j + 1] + 1
                        : Math.max(longest[i + 1][j], longest[i][j + 1]);
            }
        }
        StringBuilder common = new StringBuilder();
        int i = 0;
        int j = 0;
        while (i < s.length() && j < t.length()) {
            if (s.charAt(i) == t.charAt(j)) {
                common.append(s.charAt(i));
                i++;
                j++;
            } else if (longest[i + 1][j] > longest[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        System.out.println(common);
    }
}
