import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Locale;
import stringent.algorithms.Kmp;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String word = in.readLine();
        String line = in.readLine();
        // With a space around each, a match is a whole word, and starts where that word does in the line.
        int[] starts = Kmp.occurrences(padded(line), padded(word));
        System.out.println(starts.length == 0 ? "-1" : starts.length + " " + starts[0]);
    }

    static String padded(String s) {
        return " " + s.toLowerCase(Locale.ROOT) + " ";
    }
}
