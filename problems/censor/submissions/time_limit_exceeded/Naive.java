// Tries each word at every start. O(n) times the total length of the words.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        String line = in.readLine();
        int[] text = line.codePoints().toArray();
        int[] censored = text.clone();
        for (String word : words) {
            int[] letters = word.codePoints().toArray();
            for (int start = 0; start + letters.length <= text.length; start++) {
                int same = 0;
                while (same < letters.length && text[start + same] == letters[same]) {
                    same++;
                }
                if (same == letters.length) {
                    Arrays.fill(censored, start, start + same, '*');
                }
            }
        }
        out.println(new String(censored, 0, censored.length));
    }
}
