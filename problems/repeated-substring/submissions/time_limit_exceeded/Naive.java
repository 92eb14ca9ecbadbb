// Lays the string over each of its shifts, and measures the runs of equal letters. O(n^2).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        int longest = 0;
        int end = 0;
        for (int shift = 1; shift < s.length(); shift++) {
            int run = 0;
            for (int i = shift; i < s.length(); i++) {
                run = s.charAt(i) == s.charAt(i - shift) ? run + 1 : 0;
                if (run > longest) {
                    longest = run;
                    end = i + 1;
                }
            }
        }
        System.out.println(longest == 0 ? "-1" : s.substring(end - longest, end));
    }
}
