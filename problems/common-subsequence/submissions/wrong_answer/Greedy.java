// Slip: each letter of s is paired with its next copy in t, however much of t that skips.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Greedy {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String s = in.readLine();
        String t = in.readLine();
        StringBuilder common = new StringBuilder();
        int from = 0;
        for (char letter : s.toCharArray()) {
            int copy = t.indexOf(letter, from);
            if (copy >= 0) {
                common.append(letter);
                from = copy + 1;
            }
        }
        System.out.println(common);
    }
}
