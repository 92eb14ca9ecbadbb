import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringJoiner;
import stringent.algorithms.Mismatches;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String text = in.readLine();
        String pattern = in.readLine();
        int k = Integer.parseInt(in.readLine());
        int[] starts = Mismatches.occurrences(text, pattern, k);
        StringJoiner out = new StringJoiner(" ", starts.length + "\n", "");
        for (int start : starts) {
            out.add(String.valueOf(start));
        }
        System.out.println(out);
    }
}
