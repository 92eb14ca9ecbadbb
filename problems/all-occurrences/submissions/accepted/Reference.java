import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.StringJoiner;
import stringent.algorithms.Kmp;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String text = in.readLine();
        String pattern = in.readLine();
        StringBuilder out = new StringBuilder();
        for (int start : Kmp.occurrences(text, pattern)) {
            out.append(start + 1).append('\n');
        }
        StringJoiner borders = new StringJoiner(" ");
        for (int length : Kmp.prefixFunction(pattern)) {
            borders.add(String.valueOf(length));
        }
        System.out.println(out.append(borders));
    }
}
