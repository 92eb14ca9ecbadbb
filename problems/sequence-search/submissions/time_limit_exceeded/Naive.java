// Compares the pattern with the text at every start, as lists. O(nm).
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;
import java.util.List;

public class Naive {
    public static void main(String[] args) throws IOException {
        StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
        for (int cases = number(in); cases > 0; cases--) {
            int n = number(in);
            int m = number(in);
            int[] text = numbers(in, n);
            int[] pattern = numbers(in, m);
            List<Integer> inText = Arrays.stream(text).boxed().toList();
            List<Integer> wanted = Arrays.stream(pattern).boxed().toList();
            System.out.println(first(inText, wanted));
        }
    }

    static int first(List<Integer> text, List<Integer> pattern) {
        for (int start = 0; start + pattern.size() <= text.size(); start++) {
            int same = 0;
            while (same < pattern.size() && text.get(start + same).equals(pattern.get(same))) {
                same++;
            }
            if (same == pattern.size()) {
                return start + 1;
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
