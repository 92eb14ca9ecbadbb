// Makes the lower-case line with +=, which copies all of it for each letter, and then tries every start. O(n^2).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

public class Naive {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        String word = in.readLine();
        String line = in.readLine();
        String text = " ";
        for (char letter : line.toCharArray()) {
            text += Character.toLowerCase(letter);
        }
        text += " ";
        String wanted = " " + word.toLowerCase() + " ";
        int count = 0;
        int first = 0;
        for (int start = text.length() - 1; start >= 0; start--) {
            if (text.startsWith(wanted, start)) {
                count++;
                first = start;
            }
        }
        System.out.println(count == 0 ? "-1" : count + " " + first);
    }
}
