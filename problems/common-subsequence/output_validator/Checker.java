// Accepts any common subsequence that is as long as the answer, which may be empty. The arguments are the input, the
// answer and a folder for feedback; the output to check is on standard input.
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

public class Checker {
    public static void main(String[] args) throws IOException {
        String[] strings = Files.readString(Path.of(args[0])).strip().split("\\s+");
        int longest = Files.readString(Path.of(args[1])).strip().length();
        String[] words = words();
        String fault = words.length > 1
                ? "Print one subsequence and nothing else."
                : fault(strings[0], strings[1], longest, String.join("", words));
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

    /** What is wrong with the claimed subsequence, or null. */
    static String fault(String s, String t, int longest, String claimed) {
        if (!isSubsequence(claimed, s)) {
            return "The output is not a subsequence of s.";
        }
        if (!isSubsequence(claimed, t)) {
            return "The output is not a subsequence of t.";
        }
        if (claimed.length() > longest) {
            throw new IllegalStateException("The output beats the answer, so the answer is wrong.");
        }
        return claimed.length() < longest ? "The strings have a longer common subsequence." : null;
    }

    static boolean isSubsequence(String part, String whole) {
        int found = 0;
        for (int i = 0; i < whole.length() && found < part.length(); i++) {
            if (whole.charAt(i) == part.charAt(found)) {
                found++;
            }
        }
        return found == part.length();
    }
}
