// Accepts the answer with its spaces just as they are. Only white space after the line is free. The arguments are the
// input, the answer and a folder for feedback; the output to check is on standard input.
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

public class Checker {
    public static void main(String[] args) throws IOException {
        int[] answer = characters(Files.readAllBytes(Path.of(args[1])));
        int[] output = characters(System.in.readAllBytes());
        int at = Arrays.mismatch(answer, output);
        if (at >= 0) {
            Files.writeString(Path.of(args[2], "teammessage.txt"), fault(answer, output, at) + "\n");
        }
        System.exit(at < 0 ? 42 : 43);
    }

    /** Bytes that are not UTF-8 become U+FFFD, which no answer holds. */
    static int[] characters(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && " \t\r\n".indexOf(bytes[end - 1]) >= 0) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8).codePoints().toArray();
    }

    static String fault(int[] answer, int[] output, int at) {
        if (Arrays.equals(withoutSpaces(answer), withoutSpaces(output))) {
            return "Only the spaces differ. Print one line, with each space as it was in the input.";
        }
        if (at < output.length && output[at] == 0xFFFD) {
            return "The output is not UTF-8.";
        }
        if (answer.length != output.length) {
            return "The output has length " + output.length + ", but the line has length " + answer.length + ".";
        }
        return "The first wrong character is at position " + at + ", counted from 0.";
    }

    static int[] withoutSpaces(int[] characters) {
        return Arrays.stream(characters).filter(character -> !Character.isWhitespace(character)).toArray();
    }
}
