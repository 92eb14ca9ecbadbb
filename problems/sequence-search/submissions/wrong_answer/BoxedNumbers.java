// Slip: Integer objects are compared with !=, which happens to work only from -128 to 127.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

public class BoxedNumbers {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        for (int cases = number(in); cases > 0; cases--) {
            int n = number(in);
            int m = number(in);
            Integer[] text = numbers(in, n);
            Integer[] pattern = numbers(in, m);
            System.out.println(first(text, pattern));
        }
    }

    static int first(Integer[] text, Integer[] pattern) {
        int[] next = new int[pattern.length];
        next[0] = -1;
        for (int i = 1; i < pattern.length; i++) {
            next[i] = advance(pattern, next, next[i - 1], pattern[i - 1]);
        }
        int matched = 0;
        for (int i = 0; i < text.length; i++) {
            matched = advance(pattern, next, matched, text[i]);
            if (matched == pattern.length) {
                return i - matched + 2;
            }
        }
        return -1;
    }

    static int advance(Integer[] pattern, int[] next, int matched, Integer value) {
        while (matched >= 0 && pattern[matched] != value) {
            matched = next[matched];
        }
        return matched + 1;
    }

    static Integer[] numbers(StreamTokenizer in, int count) throws IOException {
        Integer[] numbers = new Integer[count];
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
