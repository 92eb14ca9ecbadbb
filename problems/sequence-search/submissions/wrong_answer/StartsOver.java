// Slip: after a mismatch the search starts over at that number, and misses a match that began earlier.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

public class StartsOver {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        for (int cases = number(in); cases > 0; cases--) {
            int n = number(in);
            int m = number(in);
            int[] text = numbers(in, n);
            int[] pattern = numbers(in, m);
            System.out.println(first(text, pattern));
        }
    }

    static int first(int[] text, int[] pattern) {
        int matched = 0;
        for (int i = 0; i < text.length; i++) {
            if (pattern[matched] != text[i]) {
                matched = 0;
            }
            if (pattern[matched] == text[i] && ++matched == pattern.length) {
                return i - matched + 2;
            }
        }
        return -1;
    }

    static int[] numbers(StreamTokenizer in, int count) throws IOException {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(in);
        }
        return numbers;
    }

    static int number(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
