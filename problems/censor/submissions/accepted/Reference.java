import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import stringent.algorithms.AhoCorasick;

public class Reference {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        String line = in.readLine();
        // No code point begins with the second half of another, so an occurrence covers both halves or neither.
        boolean[] covered = AhoCorasick.of(List.of(words)).covered(line);
        StringBuilder censored = new StringBuilder();
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
            censored.appendCodePoint(covered[i] ? '*' : line.codePointAt(i));
        }
        out.println(censored);
    }
}
