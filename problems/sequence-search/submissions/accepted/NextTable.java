// KMP with the textbook next table, on numbers in place of letters. O(n + m).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

public class NextTable {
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

    static int advance(int[] pattern, int[] next, int matched, int value) {
        while (matched >= 0 && pattern[matched] != value) {
            matched = next[matched];
        }
        return matched + 1;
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
