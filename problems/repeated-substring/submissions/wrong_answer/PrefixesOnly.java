// Slip: the prefix function finds only the repeats that begin the string.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class PrefixesOnly {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int[] border = new int[s.length()];
        int longest = 0;
        for (int i = 1; i < s.length(); i++) {
            int matched = border[i - 1];
            while (matched > 0 && s.charAt(i) != s.charAt(matched)) {
                matched = border[matched - 1];
            }
            border[i] = s.charAt(i) == s.charAt(matched) ? matched + 1 : 0;
            longest = Math.max(longest, border[i]);
        }
        System.out.println(longest == 0 ? "-1" : s.substring(0, longest));
    }
}
