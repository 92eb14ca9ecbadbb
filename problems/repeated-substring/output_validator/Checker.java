// Accepts any repeated substring that is as long as the answer. The arguments are the input, the answer and a folder
// for feedback; the output to check is on standard input.
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import stringent.algorithms.Kmp;

public class Checker {
    public static void main(String[] args) throws IOException {
        String s = Files.readString(Path.of(args[0])).strip();
        String answer = Files.readString(Path.of(args[1])).strip();
        String[] words = words();
        String fault = words.length == 1
                ? fault(s, answer.equals("-1") ? 0 : answer.length(), words[0])
                : "Print one substring, or -1, and nothing else.";
        if (fault != null) {
            Files.writeString(Path.of(args[2], "teammessage.txt"), fault + "\n");
        }
        System.exit(fault == null ? 42 : 43);
    }

    /** The first few words of the output. In Latin-1 every byte is a character, so any output can be read. */
    static String[] words() throws IOException {
        String output = new String(System.in.readAllBytes(), StandardCharsets.ISO_8859_1);
        return Arrays.stream(output.split("\\s+", 3)).filter(word -> !word.isEmpty()).toArray(String[]::new);
    }

    /** What is wrong with the claimed substring, or null. */
    static String fault(String s, int longest, String claimed) {
        if (claimed.equals("-1")) {
            return longest == 0 ? null : "The input has a repeated substring.";
        }
        // String.indexOf could take quadratic time.
        int occurrences = Kmp.count(s, claimed);
        if (occurrences < 2) {
            return occurrences == 0 ? "The output is not a substring of the input." : "The output occurs only once.";
        }
        if (claimed.length() > longest) {
            throw new IllegalStateException("The output beats the answer, so the answer is wrong.");
        }
        return claimed.length() < longest ? "The input has a longer repeated substring." : null;
    }
}
