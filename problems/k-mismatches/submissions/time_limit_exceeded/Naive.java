// Counts the mismatches at every start, letter by letter. O(nm).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringJoiner;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String text = in.readLine();
        String pattern = in.readLine();
        int k = Integer.parseInt(in.readLine());
        int count = 0;
        StringJoiner starts = new StringJoiner(" ");
        for (int start = 0; start + pattern.length() <= text.length(); start++) {
            if (mismatches(text, pattern, start) <= k) {
                count++;
                starts.add(String.valueOf(start));
            }
        }
        System.out.println(count);
        System.out.println(starts);
    }

    static int mismatches(String text, String pattern, int start) {
        int count = 0;
        for (int j = 0; j < pattern.length(); j++) {
            if (text.charAt(start + j) != pattern.charAt(j)) {
                count++;
            }
        }
        return count;
    }
}
