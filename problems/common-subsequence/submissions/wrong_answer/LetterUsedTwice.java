// Slip: after a match the walk moves on in s only, so one letter of t can serve twice.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class LetterUsedTwice {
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
            } else if (longest[i + 1][j] > longest[i][j + 1]) {
                i++;
            } else {
                j++;
            }
        }
        System.out.println(common);
    }
}
