import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        String[] words = new String[Integer.parseInt(in.readLine())];
        for (int i = 0; i < words.length; i++) {
            words[i] = in.readLine();
        }
        String line = in.readLine();
        // Work out the answer here, and print it with out.
    }
}
